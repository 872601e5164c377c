package org.vaadin.addons.formwork.date;

import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.time.LocalDate;
import java.util.Objects;

/** A calendar in which a range is picked, by its two ends in either order. */
public interface HasRangeCalendar extends HasCalendarDays {

    /** Adds a button that picks a range. It is disabled while that range is not valid. */
    default Registration addPreset(String label, DateRange range) {
        return addPreset(label, new CalendarModel.FixedRange(Objects.requireNonNull(range)));
    }

    /** Adds a button that picks a range, such as "Last 7 days". The function is given today's date in the browser. */
    default Registration addPreset(String label, SerializableFunction<LocalDate, DateRange> range) {
        return CalendarModel.of(this).addPreset(Objects.requireNonNull(label), Objects.requireNonNull(range));
    }

    /**
     * Sets whether a range may have unavailable days between its ends. The default is true. If not, the server checks
     * every day, of typed ranges too, and a range may be at most ten years long.
     */
    default void setUnavailableInRangeAllowed(boolean allowed) {
        CalendarModel.of(this).changeLimits(limits -> limits.spans = allowed);
    }

    /** Whether a range may have unavailable days between its ends. */
    default boolean isUnavailableInRangeAllowed() {
        return CalendarModel.of(this).limits.spans;
    }
}
