package org.vaadin.addons.formwork.date;

import com.vaadin.flow.function.SerializablePredicate;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.temporal.Temporal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.date.internal.CalendarWire.Day;

/** What a calendar is told of the days in some months. */
final class CalendarDays {
    private static final int MINUTES_BETWEEN_PROBES = 30;

    private CalendarDays() {}

    /** The days that are not ordinary, by their ISO text. The predicate and the provider hear of none outside the limits. */
    static <E extends Temporal> Map<String, Day> describe(Limits<E> limits, Kind kind, YearMonth from, int months) {
        LocalDate start = Collections.max(
                List.of(from.atDay(1), Objects.requireNonNullElse(dayOf(limits.min, kind), LocalDate.MIN)));
        LocalDate end = Collections.min(List.of(
                from.plusMonths(months - 1L).atEndOfMonth(),
                Objects.requireNonNullElse(dayOf(limits.max, kind), LocalDate.of(9999, 12, 31))));
        Map<String, Day> described = new TreeMap<>();
        if (start.isAfter(end) || !limits.hasUnavailableDays()) {
            return described;
        }
        Map<LocalDate, DayInfo> provided = limits.days == null ? Map.of() : limits.days.in(new DateRange(start, end));
        start.datesUntil(end.plusDays(1), kind == Kind.YEAR_MONTH ? Period.ofMonths(1) : Period.ofDays(1))
                .forEach(day -> {
                    DayInfo info = provided.getOrDefault(day, DayInfo.available());
                    boolean unavailable = !info.isAvailable() || isRefused(limits, kind, day);
                    if (unavailable || info.getText() != null || info.getPartName() != null) {
                        described.put(
                                day.toString(),
                                new Day(
                                        unavailable ? true : null,
                                        info.getPartName(),
                                        info.getText(),
                                        info.getUnavailableReason()));
                    }
                });
        return described;
    }

    static @Nullable LocalDate dayOf(@Nullable Temporal limit, Kind kind) {
        return limit == null ? null : kind.widen(limit).toLocalDate();
    }

    /** A day of date-times is unavailable only if all its times are, going by each half hour. */
    @SuppressWarnings("unchecked") // The kind is that of the limits' own type.
    private static <E extends Temporal> boolean isRefused(Limits<E> limits, Kind kind, LocalDate day) {
        SerializablePredicate<E> unavailable = limits.unavailable;
        int probes = kind == Kind.DATE_TIME ? 24 * 60 / MINUTES_BETWEEN_PROBES : 1;
        return unavailable != null
                && IntStream.range(0, probes)
                        .mapToObj(probe -> day.atStartOfDay().plusMinutes((long) probe * MINUTES_BETWEEN_PROBES))
                        .allMatch(time -> unavailable.test((E) kind.narrow(time)));
    }
}
