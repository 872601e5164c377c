package org.vaadin.addons.formwork.date;

import java.time.LocalDate;
import org.vaadin.addons.formwork.date.internal.CalendarWire;

/** A calendar on the page, in which one day is picked. */
public class InlineCalendar extends InlineCalendarField<InlineCalendar, LocalDate> {
    private static final long serialVersionUID = 1L;

    /** An empty calendar without a label. */
    public InlineCalendar() {
        super(CalendarWire.DAYS);
    }

    /** An empty calendar with a label. */
    public InlineCalendar(String label) {
        this();
        setLabel(label);
    }

    /** A calendar with a label and a value. */
    public InlineCalendar(String label, LocalDate value) {
        this(label);
        setValue(value);
    }

    @Override
    DateRange spanOf(LocalDate day) {
        return new DateRange(day, day);
    }
}
