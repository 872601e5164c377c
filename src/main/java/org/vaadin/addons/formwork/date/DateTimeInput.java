package org.vaadin.addons.formwork.date;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** A date and a time of day, in no time zone. */
public class DateTimeInput extends TemporalInput<DateTimeInput, LocalDateTime>
        implements HasCalendarPopup, HasCalendarDays {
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

    /**
     * Sets the time that is filled in when the user leaves the field with a date and no time. It is kept in whole
     * seconds. With null, the default, the missing time is an error.
     */
    public void setDefaultTime(@Nullable LocalTime time) {
        getElement().setProperty("defaultTime", time == null ? null : String.valueOf(time.toSecondOfDay()));
    }

    /** The time given to {@link #setDefaultTime}, or null. */
    public @Nullable LocalTime getDefaultTime() {
        String seconds = getElement().getProperty("defaultTime");
        return seconds == null ? null : LocalTime.ofSecondOfDay(Long.parseLong(seconds));
    }
}
