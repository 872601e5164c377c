package org.vaadin.addons.formwork.date;

import java.time.LocalTime;

/** A time of day, with AM and PM where the locale uses them. */
public class TimeInput extends TemporalInput<TimeInput, LocalTime> {
    private static final long serialVersionUID = 1L;

    /** An empty field without a label. */
    public TimeInput() {
        super(Kind.TIME);
    }

    /** An empty field with a label. */
    public TimeInput(String label) {
        this();
        setLabel(label);
    }

    /** A field with a label and a value. */
    public TimeInput(String label, LocalTime value) {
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
