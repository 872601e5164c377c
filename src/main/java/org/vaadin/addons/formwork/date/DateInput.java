package org.vaadin.addons.formwork.date;

import java.time.LocalDate;

/** A date, typed as day, month and year in the order of the locale or of a format. */
public class DateInput extends TemporalInput<DateInput, LocalDate> implements HasCalendarPopup, HasCalendarDays {
    private static final long serialVersionUID = 1L;

    /** An empty field without a label. */
    public DateInput() {
        super(Kind.DATE);
    }

    /** An empty field with a label. */
    public DateInput(String label) {
        this();
        setLabel(label);
    }

    /** A field with a label and a value. */
    public DateInput(String label, LocalDate value) {
        this(label);
        setValue(value);
    }
}
