package org.vaadin.addons.formwork.date;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Draft;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Edit;

/** Checks that an edit is one that typing could have made. Whether it is a real date is for {@link Format}. */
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
