package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.SignalPropertySupport;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an entry must satisfy beyond being a real date or time. */
final class Limits<E extends Temporal> implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MAX_CHECKED_YEARS = 10;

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

    @Nullable
    ProvidedDays days;

    /** Whether a range may have unavailable days in it. */
    boolean spans = true;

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
        LocalDate day = value.toLocalDate();
        DayInfo info = days == null ? null : days.in(new DateRange(day, day)).get(day);
        String reason = info == null ? null : info.getUnavailableReason();
        if (reason == null && (unavailable == null || !unavailable.test(entry))) {
            return null;
        }
        String message = messages.get("unavailable", format.display(value));
        return reason == null || reason.isEmpty() ? message : message + ": " + reason;
    }

    boolean hasUnavailableDays() {
        return unavailable != null || days != null;
    }

    /** The message for the first unavailable day in a range, if it may have none. */
    static @Nullable String problemWithin(
            Limits<LocalDate> limits, DateRange range, Format format, Format.Messages messages) {
        if (limits.spans || !limits.hasUnavailableDays()) {
            return null;
        }
        // Typing allows thousands of years, and each day may cost a query.
        LocalDate last = range.start().plusYears(MAX_CHECKED_YEARS);
        if (range.end().isAfter(last)) {
            return messages.get("max", format.display(last.atStartOfDay()));
        }
        Map<LocalDate, DayInfo> provided = limits.days == null ? Map.of() : limits.days.in(range);
        return range.start()
                .datesUntil(range.end().plusDays(1))
                .filter(day -> !provided.getOrDefault(day, DayInfo.available()).isAvailable()
                        || (limits.unavailable != null && limits.unavailable.test(day)))
                .findFirst()
                .map(day -> limits.problemOf(day, Kind.DATE, null, format, messages))
                .orElse(null);
    }

    private static LocalDateTime floor(LocalDateTime value, long seconds) {
        return value.with(LocalTime.ofSecondOfDay(value.toLocalTime().toSecondOfDay() / seconds * seconds));
    }

    /** The message for a range's first problem, or null. */
    static @Nullable String problemOf(
            Limits<LocalDate> limits, DateRange range, Format format, Format.Messages messages) {
        if (range.end().isBefore(range.start())) {
            return messages.get("endBeforeStart");
        }
        String problem = limits.problemOf(range.start(), Kind.DATE, null, format, messages);
        problem = problem != null ? problem : limits.problemOf(range.end(), Kind.DATE, null, format, messages);
        return problem != null ? problem : problemWithin(limits, range, format, messages);
    }
}
