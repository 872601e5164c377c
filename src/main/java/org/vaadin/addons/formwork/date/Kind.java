package org.vaadin.addons.formwork.date;

import static org.vaadin.addons.formwork.date.SegmentType.DAY;
import static org.vaadin.addons.formwork.date.SegmentType.DAY_PERIOD;
import static org.vaadin.addons.formwork.date.SegmentType.HOUR;
import static org.vaadin.addons.formwork.date.SegmentType.MINUTE;
import static org.vaadin.addons.formwork.date.SegmentType.MONTH;
import static org.vaadin.addons.formwork.date.SegmentType.SECOND;
import static org.vaadin.addons.formwork.date.SegmentType.YEAR;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.FormatStyle;
import java.time.temporal.Temporal;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The types of value that one entry can hold. Each is handled as a LocalDateTime, with the rest left at defaults. */
enum Kind {
    DATE("2026-03-05"),
    TIME("14:30"),
    DATE_TIME("2026-03-05T14:30"),
    YEAR_MONTH("2026-03");

    private final String example;

    Kind(String example) {
        this.example = example;
    }

    Set<SegmentType> required() {
        return switch (this) {
            case DATE -> EnumSet.of(YEAR, MONTH, DAY);
            case TIME -> EnumSet.of(HOUR, MINUTE);
            case DATE_TIME -> EnumSet.of(YEAR, MONTH, DAY, HOUR, MINUTE);
            case YEAR_MONTH -> EnumSet.of(YEAR, MONTH);
        };
    }

    boolean allows(SegmentType type) {
        return required().contains(type) || (required().contains(HOUR) && (type == SECOND || type == DAY_PERIOD));
    }

    String patternOf(Locale locale, boolean seconds) {
        FormatStyle time = seconds ? FormatStyle.MEDIUM : FormatStyle.SHORT;
        return switch (this) {
            case DATE ->
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
            case TIME ->
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(null, time, IsoChronology.INSTANCE, locale);
            case DATE_TIME -> DATE.patternOf(locale, false) + " " + TIME.patternOf(locale, seconds);
            case YEAR_MONTH ->
                DateTimeFormatterBuilder.getLocalizedDateTimePattern("yM", IsoChronology.INSTANCE, locale)
                        .replaceAll("M+", "MM");
        };
    }

    LocalDateTime widen(Temporal value) {
        return switch (this) {
            case DATE -> ((LocalDate) value).atStartOfDay();
            case TIME -> ((LocalTime) value).atDate(LocalDate.EPOCH);
            case DATE_TIME -> (LocalDateTime) value;
            case YEAR_MONTH -> ((YearMonth) value).atDay(1).atStartOfDay();
        };
    }

    Temporal narrow(LocalDateTime value) {
        return switch (this) {
            case DATE -> value.toLocalDate();
            case TIME -> value.toLocalTime();
            case DATE_TIME -> value;
            case YEAR_MONTH -> YearMonth.from(value);
        };
    }

    /** Times always have seconds, as the serializer writes them. */
    String toIso(Temporal value) {
        return switch (this) {
            case DATE, YEAR_MONTH -> value.toString();
            case TIME -> DateTimeFormatter.ISO_LOCAL_TIME.format(value);
            case DATE_TIME -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(value);
        };
    }

    Temporal fromIso(String text) {
        try {
            return switch (this) {
                case DATE -> LocalDate.parse(text);
                case TIME -> LocalTime.parse(text);
                case DATE_TIME -> LocalDateTime.parse(text);
                case YEAR_MONTH -> YearMonth.parse(text);
            };
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("\"" + text + "\" is not a valid ISO value such as " + example, e);
        }
    }
}
