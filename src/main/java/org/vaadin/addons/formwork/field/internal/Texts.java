package org.vaadin.addons.formwork.field.internal;

import java.text.NumberFormat;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.internal.PropertyFiles;

/** The texts of all fields. Not a ResourceBundle, which would fall back to the server's language before English. */
public final class Texts {
    static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    static final Set<String> LANGUAGES = Set.of(
            "ar bg cs da de el en es fi fr he hi hr hu id it ja ko nb nl pl pt ro ru sk sv th tr uk vi zh zh_Hant"
                    .split(" "));

    private static final Set<String> TRADITIONAL_CHINESE = Set.of("TW", "HK", "MO");
    private static final Map<String, Map<String, String>> LOADED = new ConcurrentHashMap<>();

    private Texts() {}

    /**
     * The field's own text if it has one, else the application's, else the built-in one. With no arguments, the
     * placeholders stay for the browser to fill.
     */
    public static String get(String key, @Nullable String own, Locale locale, Object... arguments) {
        if (own != null) {
            return fill(own, locale, arguments);
        }
        String language = languageOf(locale);
        String builtIn = Objects.requireNonNull(builtIn(language).get(key), key);
        // Only where there are any: with arguments, Vaadin's provider takes apostrophes for quotes.
        boolean forBrowser =
                arguments.length == 0 && PLACEHOLDER.matcher(builtIn).find();
        String replaced = ApplicationTexts.get(key, locale, forBrowser ? new Object[] {"{0}", "{1}"} : arguments);
        if (replaced != null) {
            return replaced;
        }
        return fill(builtIn, localeOf(key, builtIn, locale), arguments);
    }

    /** The locale for what is filled into a text. Where we lack the language, an English sentence gets an English month. */
    public static Locale localeOf(String key, String text, Locale locale) {
        boolean lacking =
                languageOf(locale).equals("en") && !locale.getLanguage().equals("en");
        return lacking && text.equals(builtIn("en").get(key)) ? Locale.ENGLISH : locale;
    }

    static Map<String, String> builtIn(String language) {
        return LOADED.computeIfAbsent(
                language, missing -> PropertyFiles.read(Texts.class, "texts_" + language + ".properties"));
    }

    private static String languageOf(Locale locale) {
        String script = locale.getScript();
        String language = switch (locale.getLanguage()) {
            case "zh" ->
                script.equals("Hant") || (script.isEmpty() && TRADITIONAL_CHINESE.contains(locale.getCountry()))
                        ? "zh_Hant"
                        : "zh";
            case "no", "nn" -> "nb";
            case "iw" -> "he";
            case "in" -> "id";
            default -> locale.getLanguage();
        };
        return LANGUAGES.contains(language) ? language : "en";
    }

    /** Fills in {0}, {1} and so on. Unlike MessageFormat, it gives apostrophes and other braces no meaning. */
    static String fill(String template, Locale locale, Object... arguments) {
        if (arguments.length == 0) {
            return template;
        }
        Object[] shown = withMonthsNamed(arguments, locale);
        return PLACEHOLDER.matcher(template).replaceAll(match -> {
            int index = Integer.parseInt(match.group(1));
            Object argument = index < shown.length ? shown[index] : match.group();
            return Matcher.quoteReplacement(
                    argument instanceof Number number
                            ? NumberFormat.getIntegerInstance(locale).format(number)
                            : argument.toString());
        });
    }

    static Object[] withMonthsNamed(Object[] arguments, Locale locale) {
        return Arrays.stream(arguments)
                .map(argument -> argument instanceof YearMonth month
                        ? DateTimeFormatter.ofLocalizedPattern("yMMMM")
                                .withLocale(locale)
                                .format(month.atDay(1))
                        : argument)
                .toArray();
    }
}
