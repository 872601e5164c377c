package org.vaadin.addons.formwork.field.internal;

import com.vaadin.flow.i18n.I18NProvider;
import com.vaadin.flow.server.VaadinService;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.formwork.internal.Cache;

/**
 * The texts that the application's I18NProvider has for our keys. That interface has no way to say that it lacks one: it
 * answers with a placeholder, logs or throws. So it is tried once for each key and locale, and then asked only for what
 * it has.
 */
final class ApplicationTexts {
    private static final String PREFIX = "formwork.";
    /** What a provider says to this is what it says to any key that it lacks. */
    private static final String NO_KEY = "noSuchText";

    /** Empty without a provider: Flow searches the whole class path again each time it is asked for one that is not there. */
    private static final Map<VaadinService, Optional<Cache<Answers>>> BY_SERVICE =
            Collections.synchronizedMap(new WeakHashMap<>());

    private enum Answer {
        NONE,
        /** The provider leaves the placeholders as they are. */
        TEMPLATE,
        FORMATTED
    }

    private ApplicationTexts() {}

    static @Nullable String get(String key, Locale locale, Object... arguments) {
        VaadinService service = VaadinService.getCurrent();
        if (service == null) {
            return null;
        }
        Optional<Cache<Answers>> byLocale = BY_SERVICE.computeIfAbsent(
                service,
                unknown -> Optional.ofNullable(unknown.getInstantiator().getI18NProvider())
                        .map(found -> new Cache<>()));
        if (byLocale.isEmpty()) {
            return null;
        }
        I18NProvider provider = service.getInstantiator().getI18NProvider();
        Answer answer =
                byLocale.get().get(List.of(locale), () -> new Answers(locale)).to(key, provider);
        if (answer == Answer.NONE) {
            return null;
        }
        String text = ask(provider, key, locale, Texts.withMonthsNamed(arguments, locale));
        return text != null && answer == Answer.TEMPLATE ? Texts.fill(text, locale, arguments) : text;
    }

    private static @Nullable String ask(I18NProvider provider, String key, Locale locale, Object... arguments) {
        try {
            return provider.getTranslation(PREFIX + key, locale, arguments);
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(ApplicationTexts.class).debug("No text for {}{} in {}", PREFIX, key, locale, e);
            return null;
        }
    }

    /** How the provider answers in one locale. */
    private static final class Answers {
        private final Locale locale;
        private final Map<String, Answer> byKey = new HashMap<>();
        private @Nullable String placeholder;

        Answers(Locale locale) {
            this.locale = locale;
        }

        synchronized Answer to(String key, I18NProvider provider) {
            if (byKey.isEmpty()) {
                placeholder = ask(provider, NO_KEY, locale, 1, 1, 1);
            }
            return byKey.computeIfAbsent(key, missing -> answerOf(key, ask(provider, key, locale, 1, 1, 1)));
        }

        private Answer answerOf(String key, @Nullable String text) {
            if (text == null || text.isBlank() || text.contains(PREFIX + key) || isPlaceholder(key, text)) {
                return Answer.NONE;
            }
            return Texts.PLACEHOLDER.matcher(text).find() ? Answer.TEMPLATE : Answer.FORMATTED;
        }

        private boolean isPlaceholder(String key, String text) {
            String lastPart = key.substring(key.lastIndexOf('.') + 1);
            return placeholder != null
                    && (text.equalsIgnoreCase(placeholder.replaceAll("(?i)" + NO_KEY, key))
                            || text.equalsIgnoreCase(placeholder.replaceAll("(?i)" + NO_KEY, lastPart)));
        }
    }
}
