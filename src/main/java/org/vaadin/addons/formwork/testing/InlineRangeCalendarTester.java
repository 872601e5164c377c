package org.vaadin.addons.formwork.testing;

import com.vaadin.browserless.Tests;
import java.time.LocalDate;
import org.vaadin.addons.formwork.date.DateRange;
import org.vaadin.addons.formwork.date.InlineRangeCalendar;
import org.vaadin.addons.formwork.date.internal.CalendarWire;

/** Picks in an {@link InlineRangeCalendar} as a user would. */
@Tests(InlineRangeCalendar.class)
public class InlineRangeCalendarTester extends FieldTester<InlineRangeCalendar> {

    /** Wraps a calendar. */
    public InlineRangeCalendarTester(InlineRangeCalendar calendar) {
        super(calendar);
    }

    /** Empties the calendar, as Delete does. */
    public void clear() {
        send(CalendarWire.RANGES, null);
    }

    /** Picks the two ends of a range in the calendar, in either order. */
    public void pick(LocalDate oneEnd, LocalDate otherEnd) {
        pick(new CalendarProbe(this).require(oneEnd, otherEnd));
    }

    /** Clicks one of the calendar's presets. */
    public void pickPreset(String label) {
        pick(new CalendarProbe(this).preset(label));
    }

    private void pick(DateRange range) {
        send(CalendarWire.RANGES, range);
    }
}
