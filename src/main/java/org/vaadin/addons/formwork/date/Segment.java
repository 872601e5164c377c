package org.vaadin.addons.formwork.date;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One input of a field. It is immutable: each {@code with} method returns a changed copy. */
public final class Segment implements FormatPart {
    private static final long serialVersionUID = 1L;

    final SegmentType type;
    final boolean leadingZero;
    final @Nullable String placeholder;
    final @Nullable String ariaLabel;

    private Segment(SegmentType type, boolean leadingZero, @Nullable String placeholder, @Nullable String ariaLabel) {
        this.type = type;
        this.leadingZero = leadingZero;
        this.placeholder = placeholder;
        this.ariaLabel = ariaLabel;
    }

    /** A segment with a leading zero, and the placeholder and accessible name of the field's language. */
    public static Segment of(SegmentType type) {
        return new Segment(Objects.requireNonNull(type), true, null, null);
    }

    /** The day of the month. */
    public static Segment day() {
        return of(SegmentType.DAY);
    }

    /** The month. */
    public static Segment month() {
        return of(SegmentType.MONTH);
    }

    /** The year. */
    public static Segment year() {
        return of(SegmentType.YEAR);
    }

    /** Sets whether 5 shows as 05 once the segment is left. A year always has four digits. */
    public Segment withLeadingZero(boolean leadingZero) {
        return new Segment(type, leadingZero, placeholder, ariaLabel);
    }

    /** Sets what the segment shows while it is empty. */
    public Segment withPlaceholder(String placeholder) {
        return new Segment(type, leadingZero, Objects.requireNonNull(placeholder), ariaLabel);
    }

    /** Sets the segment's accessible name. */
    public Segment withAriaLabel(String ariaLabel) {
        return new Segment(type, leadingZero, placeholder, Objects.requireNonNull(ariaLabel));
    }
}
