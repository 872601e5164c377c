package org.vaadin.addons.formwork.date;

import java.time.YearMonth;

/** A month of a year, such as a card's expiry. */
public class YearMonthInput extends TemporalInput<YearMonthInput, YearMonth> implements HasCalendarPopup {
    private static final long serialVersionUID = 1L;

    /** An empty field without a label. */
    public YearMonthInput() {
        super(Kind.YEAR_MONTH);
    }

    /** An empty field with a label. */
    public YearMonthInput(String label) {
        this();
        setLabel(label);
    }

    /** A field with a label and a value. */
    public YearMonthInput(String label, YearMonth value) {
        this(label);
        setValue(value);
    }
}
