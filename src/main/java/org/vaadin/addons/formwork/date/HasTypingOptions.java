package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.data.value.HasValueChangeMode;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** How a segmented field takes what is typed. */
public interface HasTypingOptions extends HasElement, HasValueChangeMode {

    /** Sets whether focus moves on when a segment is full. The default is true. */
    default void setAutoAdvance(boolean autoAdvance) {
        getElement().setProperty("manualAdvance", !autoAdvance);
    }

    /** Whether focus moves on when a segment is full. */
    default boolean isAutoAdvance() {
        return !getElement().getProperty("manualAdvance", false);
    }

    /**
     * Sets the date that one- and two-digit years are read against: from 50 years before its year to 49 after. Null,
     * the default, is today in the browser.
     */
    default void setReferenceDate(@Nullable LocalDate date) {
        if (date != null) {
            SegmentedField.checkYear(date.getYear(), date);
        }
        getElement().setProperty("referenceDate", date == null ? null : date.toString());
    }

    /** The date given to {@link #setReferenceDate}, or null. */
    default @Nullable LocalDate getReferenceDate() {
        String date = getElement().getProperty("referenceDate");
        return date == null ? null : LocalDate.parse(date);
    }

    /**
     * Sets whether the field is for a birthday: short years fall in the 100 years up to the reference date, and the
     * browser may autofill it. The default is false.
     */
    default void setBirthday(boolean birthday) {
        getElement().setProperty("birthday", birthday);
    }

    /** Whether the field is for a birthday. */
    default boolean isBirthday() {
        return getElement().getProperty("birthday", false);
    }

    /** Sets whether 31 February becomes the month's last day on leaving. By default it stays, with an error. */
    default void setFitDayToMonth(boolean fit) {
        getElement().setProperty("fitDayToMonth", fit);
    }

    /** Whether a day that the month lacks becomes its last day. */
    default boolean isFitDayToMonth() {
        return getElement().getProperty("fitDayToMonth", false);
    }

    /**
     * Sets when the value changes. With EAGER, the default, it does whenever a finished segment gives a valid value.
     * LAZY and TIMEOUT delay that, and ON_CHANGE and ON_BLUR wait for the user to leave. Enter and shortcuts count as
     * leaving.
     */
    @Override
    default void setValueChangeMode(ValueChangeMode mode) {
        getElement().setProperty("valueChangeMode", mode.name());
    }

    @Override
    default ValueChangeMode getValueChangeMode() {
        return ValueChangeMode.valueOf(getElement().getProperty("valueChangeMode", ValueChangeMode.EAGER.name()));
    }

    @Override
    default void setValueChangeTimeout(int milliseconds) {
        getElement().setProperty("valueChangeTimeout", milliseconds);
    }

    @Override
    default int getValueChangeTimeout() {
        return getElement().getProperty("valueChangeTimeout", DEFAULT_CHANGE_TIMEOUT);
    }
}
