package org.vaadin.addons.formwork.date;

import java.time.DayOfWeek;
import org.jspecify.annotations.Nullable;

/** A calendar that shows days. */
public interface HasCalendarDays extends HasCalendar {

    /** Sets the day that weeks start on. Null, the default, follows the locale. */
    default void setFirstDayOfWeek(@Nullable DayOfWeek day) {
        CalendarModel.change(this, calendar -> calendar.firstDay = day);
    }

    /** The day given to {@link #setFirstDayOfWeek}, or null. */
    default @Nullable DayOfWeek getFirstDayOfWeek() {
        return CalendarModel.of(this).firstDay;
    }

    /** Sets whether each row has its ISO week number, which is that of its Thursday. The default is false. */
    default void setWeekNumbersVisible(boolean visible) {
        CalendarModel.change(this, calendar -> calendar.weekNumbers = visible);
    }

    /** Whether rows have week numbers. */
    default boolean isWeekNumbersVisible() {
        return CalendarModel.of(this).weekNumbers;
    }

    /**
     * Sets what gives days a text or a part name, or makes them unavailable, beside {@code setUnavailable}. An
     * unavailable day is also an error when it is typed. The default is null.
     */
    default void setDayProvider(@Nullable DayProvider provider) {
        CalendarModel.of(this)
                .changeLimits(
                        limits -> limits.days = provider == null ? null : new ProvidedDays(getElement(), provider));
    }

    /** The provider, or null. */
    default @Nullable DayProvider getDayProvider() {
        ProvidedDays days = CalendarModel.of(this).limits.days;
        return days == null ? null : days.provider;
    }
}
