package org.vaadin.addons.formwork.date;

import static org.vaadin.addons.formwork.date.SegmentType.DAY;
import static org.vaadin.addons.formwork.date.SegmentType.DAY_PERIOD;
import static org.vaadin.addons.formwork.date.SegmentType.HOUR;
import static org.vaadin.addons.formwork.date.SegmentType.MINUTE;
import static org.vaadin.addons.formwork.date.SegmentType.MONTH;
import static org.vaadin.addons.formwork.date.SegmentType.SECOND;
import static org.vaadin.addons.formwork.date.SegmentType.YEAR;

import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.ValueRange;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a value into the digits of a field's segments, and digits into a value or the reason why they are none. */
record Format(List<FormatPart> parts, Locale locale) implements Serializable {

    /** Gives a field's text for a key. */
    interface Messages {
        String get(String key, Object... arguments);
    }

    /** At most one of the two is set. Neither is for an empty entry. */
    record Reading(@Nullable LocalDateTime value, @Nullable String problem) {}

    List<Segment> segments() {
        List<Segment> segments = new ArrayList<>();
        for (FormatPart part : parts) {
            if (part instanceof Segment segment) {
                segments.add(segment);
            }
        }
        return segments;
    }

    boolean has(SegmentType type) {
        return Patterns.has(parts, type);
    }

    /** Names those of its segments that a field of the same kind may lack, as optionalOf in model.ts does. */
    String optional() {
        return (has(SegmentType.SECOND) ? "s" : "") + (has(SegmentType.DAY_PERIOD) ? "a" : "");
    }

    List<String> periods() {
        if (!has(DAY_PERIOD)) {
            return List.of();
        }
        DateTimeFormatter period = DateTimeFormatter.ofPattern("a", locale);
        return List.of(period.format(LocalTime.MIDNIGHT), period.format(LocalTime.NOON));
    }

    Map<String, String> digitsOf(@Nullable LocalDateTime value) {
        Map<String, String> digits = new LinkedHashMap<>();
        if (value != null) {
            for (Segment segment : segments()) {
                String number = String.valueOf(numberOf(segment.type, value));
                int width = segment.type == YEAR ? 4 : segment.leadingZero && segment.type != DAY_PERIOD ? 2 : 1;
                digits.put(segment.type.key(), "0".repeat(Math.max(0, width - number.length())) + number);
            }
        }
        return digits;
    }

    /** The value without what is finer than the segments. */
    LocalDateTime shown(LocalDateTime value) {
        return value.truncatedTo(has(SECOND) ? ChronoUnit.SECONDS : ChronoUnit.MINUTES);
    }

    /** The value as the field would show it. */
    String display(LocalDateTime value) {
        Map<String, String> digits = digitsOf(value);
        return parts.stream()
                .map(part -> switch (part) {
                    case Separator separator -> separator.text;
                    case Segment segment ->
                        segment.type == DAY_PERIOD
                                ? periods().get(value.getHour() / 12)
                                : digits.get(segment.type.key());
                })
                .collect(Collectors.joining());
    }

    Reading read(Map<String, String> digits, Messages messages) {
        List<Segment> segments = segments();
        List<SegmentType> missing = new ArrayList<>();
        String problem = null;
        for (Segment segment : segments) {
            if (textOf(segment.type, digits).isEmpty()) {
                missing.add(segment.type);
            } else if (problem == null) {
                problem = problemOf(segment.type, digits, messages);
            }
        }
        if (missing.size() == segments.size()) {
            return new Reading(null, null);
        }
        if (problem == null && !missing.isEmpty()) {
            problem = messages.get("missing", messages.get(missing.getFirst().key()));
        }
        if (problem != null) {
            return new Reading(null, problem);
        }
        int hour = has(DAY_PERIOD)
                ? number(HOUR, digits, 0) % 12 + 12 * number(DAY_PERIOD, digits, 0)
                : number(HOUR, digits, 0);
        return new Reading(
                LocalDateTime.of(
                        number(YEAR, digits, 1970),
                        number(MONTH, digits, 1),
                        number(DAY, digits, 1),
                        hour,
                        number(MINUTE, digits, 0),
                        number(SECOND, digits, 0)),
                null);
    }

    private @Nullable String problemOf(SegmentType type, Map<String, String> digits, Messages messages) {
        if (type == YEAR && textOf(YEAR, digits).length() < 4) {
            return messages.get("shortYear");
        }
        int number = number(type, digits, 0);
        if (type == DAY && textOf(YEAR, digits).length() == 4 && isInRange(YEAR, digits) && isInRange(MONTH, digits)) {
            YearMonth month = YearMonth.of(number(YEAR, digits, 0), number(MONTH, digits, 0));
            if (number > month.lengthOfMonth()) {
                return messages.get("daysInMonth", month, month.lengthOfMonth());
            }
        }
        ValueRange range = rangeOf(type);
        // As text, since a segment's number is never grouped.
        return isInRange(type, digits)
                ? null
                : messages.get(
                        "range",
                        messages.get(type.key()),
                        Long.toString(range.getMinimum()),
                        Long.toString(range.getMaximum()));
    }

    private boolean isInRange(SegmentType type, Map<String, String> digits) {
        return rangeOf(type).isValidValue(number(type, digits, -1));
    }

    private ValueRange rangeOf(SegmentType type) {
        return switch (type) {
            case YEAR -> ValueRange.of(1, 9999);
            case MONTH -> ValueRange.of(1, 12);
            case DAY -> ValueRange.of(1, 31);
            case HOUR -> has(DAY_PERIOD) ? ValueRange.of(1, 12) : ValueRange.of(0, 23);
            case MINUTE, SECOND -> ValueRange.of(0, 59);
            case DAY_PERIOD -> ValueRange.of(0, 1);
        };
    }

    private int numberOf(SegmentType type, LocalDateTime value) {
        return switch (type) {
            case YEAR -> value.getYear();
            case MONTH -> value.getMonthValue();
            case DAY -> value.getDayOfMonth();
            case HOUR -> has(DAY_PERIOD) ? (value.getHour() + 11) % 12 + 1 : value.getHour();
            case MINUTE -> value.getMinute();
            case SECOND -> value.getSecond();
            case DAY_PERIOD -> value.getHour() / 12;
        };
    }

    private String textOf(SegmentType type, Map<String, String> digits) {
        return has(type) ? digits.getOrDefault(type.key(), "") : "";
    }

    private int number(SegmentType type, Map<String, String> digits, int otherwise) {
        String text = textOf(type, digits);
        return text.isEmpty() ? otherwise : Integer.parseInt(text);
    }
}
