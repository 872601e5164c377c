package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.SignalPropertySupport;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** What an entry must satisfy beyond being a real date or time. */
final class Limits<E extends Temporal> implements Serializable {
    private static final long serialVersionUID = 1L;

    @Nullable
    E min;

    @Nullable
    E max;

    @Nullable
    SignalPropertySupport<@Nullable E> boundMin;

    @Nullable
    SignalPropertySupport<@Nullable E> boundMax;

    @Nullable
    SerializablePredicate<E> unavailable;

    /** The message for the first limit that an entry breaks, or null. */
    @Nullable
    String problemOf(E entry, Kind kind, @Nullable Duration step, Format format, Format.Messages messages) {
        LocalDateTime value = kind.widen(entry);
        LocalDateTime from = min == null ? value : kind.widen(min);
        LocalDateTime to = max == null ? value : kind.widen(max);
        // Messages name times that the user can enter: 14:31 for a minimum of 14:30:20.
        long grain = Math.max(step == null ? 1 : step.toSeconds(), format.has(SegmentType.SECOND) ? 1 : 60);
        LocalDateTime earliest =
                floor(from, grain).equals(from) ? from : floor(from, grain).plusSeconds(grain);
        if (kind == Kind.TIME && min != null && max != null && from.isAfter(to)) {
            if (value.isBefore(from) && value.isAfter(to)) {
                return messages.get("outsideHours", format.display(earliest), format.display(floor(to, grain)));
            }
        } else if (value.isBefore(from)) {
            return messages.get("min", format.display(earliest));
        } else if (value.isAfter(to)) {
            return messages.get("max", format.display(floor(to, grain)));
        }
        LocalDateTime below = floor(value, grain);
        if (step != null && !below.equals(format.shown(value))) {
            return messages.get("step", format.display(below), format.display(below.plusSeconds(grain)));
        }
        return unavailable != null && unavailable.test(entry)
                ? messages.get("unavailable", format.display(value))
                : null;
    }

    private static LocalDateTime floor(LocalDateTime value, long seconds) {
        return value.with(LocalTime.ofSecondOfDay(value.toLocalTime().toSecondOfDay() / seconds * seconds));
    }
}
