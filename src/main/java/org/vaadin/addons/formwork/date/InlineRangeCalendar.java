package org.vaadin.addons.formwork.date;

import org.vaadin.addons.formwork.date.internal.CalendarWire;

/** A calendar on the page, in which a range of days is picked. A form submits it as an ISO interval. */
public class InlineRangeCalendar extends InlineCalendarField<InlineRangeCalendar, DateRange>
        implements HasRangeCalendar {
    private static final long serialVersionUID = 1L;

    /** An empty calendar without a label. */
    public InlineRangeCalendar() {
        super(CalendarWire.RANGES);
    }

    /** An empty calendar with a label. */
    public InlineRangeCalendar(String label) {
        this();
        setLabel(label);
    }

    /** A calendar with a label and a value. */
    public InlineRangeCalendar(String label, DateRange value) {
        this(label);
        setValue(value);
    }

    @Override
    DateRange spanOf(DateRange range) {
        return range;
    }
}
