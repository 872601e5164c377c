package org.vaadin.addons.formwork.date;

import java.time.LocalDateTime;

/** A date and a time of day, in no time zone. */
public class DateTimeInput extends TemporalInput<DateTimeInput, LocalDateTime> {
    private static final long serialVersionUID = 1L;

    /** An empty field without a label. */
    public DateTimeInput() {
        super(Kind.DATE_TIME);
    }

    /** An empty field with a label. */
    public DateTimeInput(String label) {
        this();
        setLabel(label);
    }

    /** A field with a label and a value. */
    public DateTimeInput(String label, LocalDateTime value) {
        this(label);
        setValue(value);
    }

    /** Sets whether the locale's format has seconds. The default is false. */
    public void setSecondsVisible(boolean visible) {
        composition.seconds = visible;
        refreshTexts();
    }

    /** Whether the field has a segment for seconds. */
    public boolean isSecondsVisible() {
        return format().has(SegmentType.SECOND);
    }
}
