package org.vaadin.addons.formwork.date;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Draft;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Edit;

/** Changes the digits on screen, by an edit that typing could have made or by the clock. What they mean is for {@link Format}. */
final class Drafts {
    private static final int MAX_UNREAD_LENGTH = 100;
    private static final Pattern TWO_DIGITS = Pattern.compile("[0-9]{0,2}");
    private static final Map<String, Pattern> DIGITS = Map.of(
            "year", Pattern.compile("[0-9]{0,4}"),
            "month", TWO_DIGITS,
            "day", TWO_DIGITS,
            "hour", TWO_DIGITS,
            "minute", TWO_DIGITS,
            "second", TWO_DIGITS,
            "day_period", Pattern.compile("[01]?"));

    private Drafts() {}

    static Draft apply(Draft draft, Edit edit, IntPredicate locked) {
        List<Map<String, String>> entries = edit.entries();
        if (edit.phase() == null || (edit.unread() != null && edit.unread().length() > MAX_UNREAD_LENGTH)) {
            throw new IllegalArgumentException("The edit has no phase, or too long a text");
        }
        if (entries == null) {
            return new Draft(draft.entries(), draft.unread(), edit.phase());
        }
        if (entries.size() != draft.entries().size() || !entries.stream().allMatch(Drafts::isTypable)) {
            throw new IllegalArgumentException("The edit does not hold the digits of this field's segments");
        }
        for (int index = 0; index < entries.size(); index++) {
            if (locked.test(index) && !entries.get(index).equals(draft.entries().get(index))) {
                throw new IllegalArgumentException("The edit changes a read-only entry");
            }
        }
        return new Draft(entries, edit.unread(), edit.phase());
    }

    /** Whether there are seconds other than zero, possible or not. */
    static boolean hasSeconds(Draft draft) {
        return draft.entries().stream()
                .anyMatch(digits -> !digits.getOrDefault("second", "").matches("0*"));
    }

    /**
     * Puts half-typed input on the other clock. An hour that cannot be told on it becomes text that was not read, which
     * is an error until the user types again.
     */
    static Draft onOtherClock(Draft draft, boolean toTwelveHours) {
        List<Map<String, String>> entries = new ArrayList<>();
        String unread = draft.unread();
        for (Map<String, String> digits : draft.entries()) {
            String typed = digits.getOrDefault("hour", "");
            int hour = hourOfDay(typed, toTwelveHours ? null : digits.getOrDefault("day_period", ""));
            Map<String, String> moved = new LinkedHashMap<>(digits);
            moved.put("hour", hour < 0 ? "" : String.valueOf(toTwelveHours ? (hour + 11) % 12 + 1 : hour));
            moved.put("day_period", hour >= 0 && toTwelveHours ? String.valueOf(hour / 12) : "");
            entries.add(moved);
            if (hour < 0 && !typed.isEmpty() && unread == null) {
                unread = typed;
            }
        }
        return new Draft(entries, unread, draft.phase());
    }

    /** From 0 to 23, or -1 if the digits do not say. The period is null on a 24-hour clock. */
    private static int hourOfDay(String typed, @Nullable String period) {
        int hour = typed.isEmpty() ? -1 : Integer.parseInt(typed);
        if (period == null) {
            return hour <= 23 ? hour : -1;
        }
        return period.isEmpty() || hour < 1 || hour > 12 ? -1 : hour % 12 + 12 * Integer.parseInt(period);
    }

    private static boolean isTypable(Map<String, String> digits) {
        return digits != null
                && digits.entrySet().stream().allMatch(segment -> {
                    Pattern allowed = DIGITS.get(segment.getKey());
                    return allowed != null
                            && segment.getValue() != null
                            && allowed.matcher(segment.getValue()).matches();
                });
    }
}
