package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.HasElement;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What every calendar has, pop-up or inline. Only Formwork's fields implement it. */
public interface HasCalendar extends HasElement {

    /**
     * Sets the day that the calendar starts on while there is no value. Null, the default, is today in the browser.
     * Either is kept within the limits.
     */
    default void setInitialPosition(@Nullable LocalDate day) {
        if (day != null) {
            SegmentedField.checkYear(day.getYear(), day);
        }
        CalendarModel.change(this, calendar -> calendar.initialPosition = day);
    }

    /** The day given to {@link #setInitialPosition}, or null. */
    default @Nullable LocalDate getInitialPosition() {
        return CalendarModel.of(this).initialPosition;
    }

    /** Asks the provider and the predicate again, for the calendar and for the value. Call it when their answers have changed. */
    default void refreshCalendar() {
        CalendarModel.of(this).changeLimits(limits -> {});
    }
}
