package org.vaadin.addons.formwork.date;

import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.SyncedState;
import org.vaadin.addons.formwork.date.internal.SegmentWire;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Draft;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Edit;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Phase;

/** What a segmented field shows: the digits, and the format that they are in. The field makes its value of them. */
final class Screen implements Serializable {
    private static final long serialVersionUID = 1L;

    private final SegmentedField<?, ?, ?> field;
    private final ShownFormat shownFormat = new ShownFormat();
    private final SyncedState<Draft> draft;
    private boolean edited;
    /** Half-typed input that is put aside while the field is read-only. */
    private @Nullable Draft interrupted;

    Screen(SegmentedField<?, ?, ?> field, int entries) {
        this.field = field;
        draft = SyncedState.twoWay(
                field,
                "value",
                SegmentWire.DRAFTS,
                new Draft(Collections.nCopies(entries, Map.of()), null, Phase.LEFT));
        draft.setReducer(SegmentWire.EDITS, new Reducer());
        draft.addChangeListener(new Edited());
    }

    boolean isBeingTyped() {
        return draft.peek().phase() != Phase.LEFT;
    }

    /** Whether the digits are the user's, so that what is finer in a value from Java is no longer meant. */
    boolean isEdited() {
        return edited && interrupted == null;
    }

    /** Text that could not be read, or null. */
    @Nullable
    String unread() {
        return draft.peek().unread();
    }

    /** What each entry says. {@code held} is the entries of the field's value. */
    List<Format.Reading> readings(List<@Nullable LocalDateTime> held) {
        Format format = format();
        List<Format.Reading> readings = new ArrayList<>();
        for (Map<String, String> digits : draft.peek().entries()) {
            String year = format.has(SegmentType.YEAR) ? digits.getOrDefault(SegmentType.YEAR.key(), "") : "";
            // A year that Java has set is Gregorian, however it looks.
            boolean foreign = Calendars.hasOwnYear(year, format.locale())
                    && held.stream()
                            .noneMatch(
                                    entry -> year.equals(format.digitsOf(entry).get(SegmentType.YEAR.key())));
            readings.add(
                    foreign
                            ? new Format.Reading(null, field.message("calendar", year))
                            : format.read(digits, field::message));
        }
        return readings;
    }

    void show(List<@Nullable LocalDateTime> entries) {
        Format format = format();
        Draft shown = new Draft(entries.stream().map(format::digitsOf).toList(), null, Phase.LEFT);
        if (!shown.equals(draft.peek())) {
            draft.set(shown);
        }
    }

    /** Changes or adds one entry, and leaves what is typed in the others. */
    void showEntry(int index, @Nullable LocalDateTime entry) {
        List<Map<String, String>> digits = new ArrayList<>(draft.peek().entries());
        if (index == digits.size()) {
            digits.add(Map.of());
        }
        digits.set(index, format().digitsOf(entry));
        draft.set(new Draft(digits, null, draft.peek().phase()));
        interrupted = null;
    }

    void endTyping() {
        draft.set(new Draft(draft.peek().entries(), unread(), Phase.LEFT));
    }

    /** A value from Java is about to replace the input, for whose sake no format need wait any longer. */
    void forgetInput() {
        interrupted = null;
        edited = false;
        if (shownFormat.release()) {
            layOut();
        }
    }

    void putInputAside() {
        interrupted = draft.peek();
    }

    void restoreInput() {
        if (interrupted != null) {
            draft.set(interrupted);
            interrupted = null;
        }
    }

    Format format() {
        Format held = shownFormat.held();
        return held != null ? held : wanted();
    }

    boolean isFormatWaiting() {
        return shownFormat.held() != null;
    }

    /**
     * Shows the field's format and texts. Other segments wait while the user is at it, and after that for as long as they
     * would hide seconds: the key or click that left the field may be the one that saves it.
     */
    void followFormat(boolean userIsAtIt) {
        Format wanted = wanted();
        if (userIsAtIt || (shownFormat.holdsSecondsAgainst(wanted) && Drafts.hasSeconds(draft.peek()))) {
            shownFormat.holdAgainst(wanted);
        } else {
            shownFormat.release();
        }
        layOut();
    }

    private Format wanted() {
        return field.composition.format(field.getLocale());
    }

    private void layOut() {
        Format format = format();
        field.getElement()
                .setProperty(
                        SegmentWire.LAYOUT_PROPERTY,
                        Layouts.json(format, field.items(), field.submitsInterval(), field::message));
        if (shownFormat.hasOtherClockThan(format)) {
            boolean twelveHours = format.has(SegmentType.DAY_PERIOD);
            draft.set(Drafts.onOtherClock(draft.peek(), twelveHours));
            interrupted = interrupted == null ? null : Drafts.onOtherClock(interrupted, twelveHours);
        }
        shownFormat.show(format);
    }

    /** Not records, which cannot be read back from a session when they refer to what holds them. */
    private final class Reducer implements SerializableBiFunction<Draft, Edit, Draft> {
        private static final long serialVersionUID = 1L;

        @Override
        public Draft apply(Draft current, Edit edit) {
            Draft next = Drafts.apply(current, edit, field::isLocked);
            if (shownFormat.returnTo(edit.optional())) {
                layOut();
            }
            edited |= edit.entries() != null && !next.equals(current);
            return next;
        }
    }

    private final class Edited implements SerializableConsumer<SyncedState.Change<Draft>> {
        private static final long serialVersionUID = 1L;

        @Override
        public void accept(SyncedState.Change<Draft> change) {
            if (change.fromClient()) {
                field.edited(change.oldValue().phase(), change.value().phase());
            }
        }
    }
}
