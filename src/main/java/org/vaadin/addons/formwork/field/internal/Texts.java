package org.vaadin.addons.formwork.field.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.formwork.internal.PropertyFiles;

/** The built-in texts. Not a ResourceBundle, which would fall back to the server's language before English. */
public final class Texts {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final Map<String, Map<String, String>> BY_LANGUAGE = Stream.of(
                    "en", "de", "fr", "es", "it", "pt", "nl", "fi")
            .collect(Collectors.toUnmodifiableMap(
                    language -> language,
                    language -> PropertyFiles.read(Texts.class, "texts_" + language + ".properties")));

    private Texts() {}

    public static String get(String key, Locale locale) {
        String language = BY_LANGUAGE.containsKey(locale.getLanguage()) ? locale.getLanguage() : "en";
        return Objects.requireNonNull(
                Objects.requireNonNull(BY_LANGUAGE.get(language)).get(key), key);
    }

    /** Fills in {0}, {1} and so on. Unlike MessageFormat, it gives apostrophes and other braces no meaning. */
    public static String fill(String template, Object... arguments) {
        if (arguments.length == 0) {
            return template;
        }
        return PLACEHOLDER.matcher(template).replaceAll(match -> {
            int index = Integer.parseInt(match.group(1));
            return Matcher.quoteReplacement(
                    index < arguments.length ? String.valueOf(arguments[index]) : match.group());
        });
    }
}
