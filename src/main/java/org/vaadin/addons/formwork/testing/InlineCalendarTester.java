package org.vaadin.addons.formwork.testing;

import com.vaadin.browserless.Tests;
import java.time.LocalDate;
import org.vaadin.addons.formwork.date.InlineCalendar;
import org.vaadin.addons.formwork.date.internal.CalendarWire;

/** Picks in an {@link InlineCalendar} as a user would. */
@Tests(InlineCalendar.class)
public class InlineCalendarTester extends FieldTester<InlineCalendar> {

    /** Wraps a calendar. */
    public InlineCalendarTester(InlineCalendar calendar) {
        super(calendar);
    }

    /** Empties the calendar, as Delete does. */
    public void clear() {
        send(CalendarWire.DAYS, null);
    }

    /** Picks a day. */
    public void pick(LocalDate day) {
        send(CalendarWire.DAYS, new CalendarProbe(this).require(day));
    }
}
