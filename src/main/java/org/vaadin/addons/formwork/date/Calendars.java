package org.vaadin.addons.formwork.date;

import java.time.temporal.ValueRange;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells years that are plainly in a locale's own calendar. The browser converts Buddhist ones, which only differ by 543. */
final class Calendars {
    private static final ValueRange HIJRI = ValueRange.of(1300, 1499);
    private static final Map<String, ValueRange> YEARS = Map.of(
            "fa",
            HIJRI,
            "ps",
            HIJRI,
            "ar",
            HIJRI,
            "SA",
            HIJRI,
            "IR",
            HIJRI,
            "he",
            ValueRange.of(5600, 5899),
            "TW",
            ValueRange.of(100, 199));
    private static final Pattern NUMBER = Pattern.compile("(?<!\\p{Nd})\\p{Nd}{3,4}(?!\\p{Nd})");
    private static final Pattern ERA = Pattern.compile("令和|平成|昭和|大正|民國");

    private Calendars() {}

    static boolean hasOwnYear(String text, Locale locale) {
        ValueRange years = YEARS.getOrDefault(locale.getLanguage(), YEARS.get(locale.getCountry()));
        return ERA.matcher(text).find()
                || (years != null
                        && NUMBER.matcher(text)
                                .results()
                                .anyMatch(number -> years.isValidValue(Integer.parseInt(number.group()))));
    }
}
