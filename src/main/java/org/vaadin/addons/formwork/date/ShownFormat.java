package org.vaadin.addons.formwork.date;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The format on screen. One with other segments waits while the user types, as the keys are meant for these. */
final class ShownFormat implements Serializable {
    private static final long serialVersionUID = 1L;

    private @Nullable Format shown;
    /** The last one with other segments, for which edits may still be on their way. */
    private @Nullable Format superseded;

    private boolean held;

    /** The format that stays on screen although another is wanted, or null. */
    @Nullable
    Format held() {
        return held ? shown : null;
    }

    void holdAgainst(Format wanted) {
        held = shown != null && !shown.optional().equals(wanted.optional());
    }

    boolean holdsSecondsAgainst(Format wanted) {
        Format kept = held();
        return kept != null && kept.has(SegmentType.SECOND) && !wanted.has(SegmentType.SECOND);
    }

    /** Goes back to the segments of an edit that has crossed their successor on the wire. Tells whether it did. */
    boolean returnTo(@Nullable String optionalSegments) {
        if (superseded == null || !superseded.optional().equals(optionalSegments)) {
            return false;
        }
        shown = superseded;
        superseded = null;
        held = true;
        return true;
    }

    /** Tells whether a format was waiting. */
    boolean release() {
        boolean wasHeld = held;
        held = false;
        return wasHeld;
    }

    boolean hasOtherClockThan(Format next) {
        return shown != null && shown.has(SegmentType.DAY_PERIOD) != next.has(SegmentType.DAY_PERIOD);
    }

    void show(Format next) {
        if (shown != null && !shown.optional().equals(next.optional())) {
            superseded = shown;
        }
        shown = next;
    }
}
