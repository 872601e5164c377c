package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.function.SerializablePredicate;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.field.SyncedField;
import org.vaadin.addons.formwork.field.internal.BrowserModule;

/**
 * A calendar that is always on show, and is itself the field. A form submits its value as ISO text, and an empty text
 * while it has none.
 *
 * @param <C> the field's own type
 * @param <V> the type of its value
 */
@Tag("fw-inline-calendar")
public abstract class InlineCalendarField<C extends InlineCalendarField<C, V>, V> extends SyncedField<C, @Nullable V>
        implements HasCalendarDays {
    private static final long serialVersionUID = 1L;

    final Limits<LocalDate> limits = new Limits<>();
    final CalendarModel calendar = new CalendarModel(this, new Owner(), Kind.DATE, limits);
    private final Composition composition = new Composition(Kind.DATE);

    InlineCalendarField(Serializer<@Nullable V> serializer) {
        super(null, serializer, false);
        addAttachListener(BrowserModule.CALENDAR);
    }

    /** A value's first and last day. */
    abstract DateRange spanOf(V value);

    /**
     * Sets the value, and shows its month.
     *
     * @throws IllegalArgumentException for a year outside 1 to 9999
     */
    @Override
    public void setValue(@Nullable V value) {
        if (value != null) {
            SegmentedField.checkYear(spanOf(value).start().getYear(), value);
            SegmentedField.checkYear(spanOf(value).end().getYear(), value);
        }
        super.setValue(value);
    }

    /** Sets the earliest day that can be picked. An earlier value is an error. Null is no limit. */
    public void setMin(@Nullable LocalDate min) {
        limits.min = min;
        refreshCalendar();
    }

    /** The earliest day, or null. */
    public @Nullable LocalDate getMin() {
        return limits.min;
    }

    /** Sets the latest day that can be picked. A later value is an error. Null is no limit. */
    public void setMax(@Nullable LocalDate max) {
        limits.max = max;
        refreshCalendar();
    }

    /** The latest day, or null. */
    public @Nullable LocalDate getMax() {
        return limits.max;
    }

    /** Sets which days cannot be picked although within the limits, such as Sundays. Null allows all. */
    public void setUnavailable(@Nullable SerializablePredicate<LocalDate> unavailable) {
        limits.unavailable = unavailable;
        refreshCalendar();
    }

    /** Sets the locale that gives the names, the first day of the week and the direction. Null, the default, follows the UI's. */
    public void setLocale(@Nullable Locale locale) {
        composition.locale = locale;
        refreshTexts();
    }

    /** The locale in use. The calendar is always the Gregorian one. */
    @Override
    public Locale getLocale() {
        return composition.locale == null ? super.getLocale() : composition.locale;
    }

    /** Replaces built-in texts. */
    public void setI18n(DateInputI18n i18n) {
        setTexts(i18n);
    }

    /** The texts given to {@link #setI18n}, or null. */
    public @Nullable DateInputI18n getI18n() {
        return (DateInputI18n) getTexts();
    }

    @Override
    protected void setPresentationValue(@Nullable V value) {
        super.setPresentationValue(value);
        calendar.restart();
    }

    @Override
    protected boolean accepts(@Nullable V value) {
        DateRange span = spanOf(Objects.requireNonNull(value));
        return CalendarModel.isInEra(span.start().getYear())
                && CalendarModel.isInEra(span.end().getYear())
                && !span.end().isBefore(span.start());
    }

    @Override
    protected @Nullable String findProblem(@Nullable V value) {
        return value == null ? null : problemOf(spanOf(value));
    }

    private @Nullable String problemOf(DateRange range) {
        return Limits.problemOf(limits, range, composition.format(getLocale()), this::text);
    }

    @Override
    protected void refreshTexts() {
        calendar.publish();
        super.refreshTexts();
    }

    private final class Owner implements CalendarModel.Owner {
        private static final long serialVersionUID = 1L;

        @Override
        public String get(String key, Object... arguments) {
            return text(key, arguments);
        }

        @Override
        public Locale locale() {
            return getLocale();
        }

        @Override
        public void limitsChanged() {
            constraintChanged();
        }

        @Override
        public boolean allows(DateRange range) {
            return problemOf(range) == null;
        }
    }
}
