package org.vaadin.addons.formwork.date;

import java.time.Duration;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * A time of day, with AM and PM where the locale uses them. A minimum that is later than the maximum allows the times
 * across midnight, such as from 22:00 to 05:00.
 */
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

    /**
     * Sets the step between valid times, counted from midnight. The arrow keys follow it, and a time off the step
     * becomes the value, with an error. A step that is not whole minutes adds seconds to the locale's format. Null, the
     * default, allows any time.
     *
     * @throws IllegalArgumentException unless the step is whole seconds that divide a day evenly
     */
    public void setStep(@Nullable Duration step) {
        changeStep(step);
    }

    /** The step given to {@link #setStep}, or null. */
    public @Nullable Duration getStep() {
        return composition.step;
    }
}
