package org.vaadin.addons.formwork.date;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.field.FieldI18n;

/** The texts of every segmented field: dates, times, groups and ranges. */
public class DateInputI18n extends FieldI18n<DateInputI18n> {
    private static final long serialVersionUID = 1L;

    /** Starts with no text replaced. */
    public DateInputI18n() {}

    /** Sets the accessible name of a kind of segment. Error messages use it too. */
    public DateInputI18n setSegmentName(SegmentType type, @Nullable String text) {
        return text(type.key(), text);
    }

    /** The text given to {@link #setSegmentName}, or null. */
    public @Nullable String getSegmentName(SegmentType type) {
        return text(type.key());
    }

    /** Sets the placeholder of a kind of segment. */
    public DateInputI18n setPlaceholder(SegmentType type, @Nullable String text) {
        return text(type.key() + ".placeholder", text);
    }

    /** The text given to {@link #setPlaceholder}, or null. */
    public @Nullable String getPlaceholder(SegmentType type) {
        return text(type.key() + ".placeholder");
    }

    /** Sets the clear button's accessible name. */
    public DateInputI18n setClear(@Nullable String text) {
        return text("clear", text);
    }

    /** The text given to {@link #setClear}, or null. */
    public @Nullable String getClear() {
        return text("clear");
    }

    /** Sets what a screen reader says for an empty segment. */
    public DateInputI18n setEmpty(@Nullable String text) {
        return text("empty", text);
    }

    /** The text given to {@link #setEmpty}, or null. */
    public @Nullable String getEmpty() {
        return text("empty");
    }

    /** Sets the accessible name of a range's first date. */
    public DateInputI18n setStart(@Nullable String text) {
        return text("start", text);
    }

    /** The text given to {@link #setStart}, or null. */
    public @Nullable String getStart() {
        return text("start");
    }

    /** Sets the accessible name of a range's second date. */
    public DateInputI18n setEnd(@Nullable String text) {
        return text("end", text);
    }

    /** The text given to {@link #setEnd}, or null. */
    public @Nullable String getEnd() {
        return text("end");
    }

    /** Sets the message for an empty segment, where {0} is its name. */
    public DateInputI18n setMissingSegmentErrorMessage(@Nullable String text) {
        return text("missing", text);
    }

    /** The text given to {@link #setMissingSegmentErrorMessage}, or null. */
    public @Nullable String getMissingSegmentErrorMessage() {
        return text("missing");
    }

    /** Sets the message for a year with too few digits. */
    public DateInputI18n setShortYearErrorMessage(@Nullable String text) {
        return text("shortYear", text);
    }

    /** The text given to {@link #setShortYearErrorMessage}, or null. */
    public @Nullable String getShortYearErrorMessage() {
        return text("shortYear");
    }

    /** Sets the message for an impossible segment, where {0} is its name and {1} and {2} are its limits. */
    public DateInputI18n setSegmentRangeErrorMessage(@Nullable String text) {
        return text("range", text);
    }

    /** The text given to {@link #setSegmentRangeErrorMessage}, or null. */
    public @Nullable String getSegmentRangeErrorMessage() {
        return text("range");
    }

    /** Sets the message for a day that the month lacks, where {0} is the month with its year and {1} its length. */
    public DateInputI18n setDaysInMonthErrorMessage(@Nullable String text) {
        return text("daysInMonth", text);
    }

    /** The text given to {@link #setDaysInMonthErrorMessage}, or null. */
    public @Nullable String getDaysInMonthErrorMessage() {
        return text("daysInMonth");
    }

    /** Sets the message for typed or pasted text that cannot be read, where {0} is the text. */
    public DateInputI18n setPasteErrorMessage(@Nullable String text) {
        return text("paste", text);
    }

    /** The text given to {@link #setPasteErrorMessage}, or null. */
    public @Nullable String getPasteErrorMessage() {
        return text("paste");
    }

    /** Sets the message for a value that is too early, where {0} is the minimum. */
    public DateInputI18n setMinErrorMessage(@Nullable String text) {
        return text("min", text);
    }

    /** The text given to {@link #setMinErrorMessage}, or null. */
    public @Nullable String getMinErrorMessage() {
        return text("min");
    }

    /** Sets the message for a value that is too late, where {0} is the maximum. */
    public DateInputI18n setMaxErrorMessage(@Nullable String text) {
        return text("max", text);
    }

    /** The text given to {@link #setMaxErrorMessage}, or null. */
    public @Nullable String getMaxErrorMessage() {
        return text("max");
    }

    /** Sets the message for a time outside limits that cross midnight, where {0} is the minimum and {1} the maximum. */
    public DateInputI18n setOutsideHoursErrorMessage(@Nullable String text) {
        return text("outsideHours", text);
    }

    /** The text given to {@link #setOutsideHoursErrorMessage}, or null. */
    public @Nullable String getOutsideHoursErrorMessage() {
        return text("outsideHours");
    }

    /** Sets the message for a time off the step, where {0} and {1} are the nearest ones on it. */
    public DateInputI18n setStepErrorMessage(@Nullable String text) {
        return text("step", text);
    }

    /** The text given to {@link #setStepErrorMessage}, or null. */
    public @Nullable String getStepErrorMessage() {
        return text("step");
    }

    /** Sets the message for a year of another calendar, where {0} is the year or the text that holds it. */
    public DateInputI18n setCalendarErrorMessage(@Nullable String text) {
        return text("calendar", text);
    }

    /** The text given to {@link #setCalendarErrorMessage}, or null. */
    public @Nullable String getCalendarErrorMessage() {
        return text("calendar");
    }

    /** Sets the message for a value that is not available, where {0} is the value. */
    public DateInputI18n setUnavailableErrorMessage(@Nullable String text) {
        return text("unavailable", text);
    }

    /** The text given to {@link #setUnavailableErrorMessage}, or null. */
    public @Nullable String getUnavailableErrorMessage() {
        return text("unavailable");
    }

    /** Sets the message for a range that ends before it starts. */
    public DateInputI18n setEndBeforeStartErrorMessage(@Nullable String text) {
        return text("endBeforeStart", text);
    }

    /** The text given to {@link #setEndBeforeStartErrorMessage}, or null. */
    public @Nullable String getEndBeforeStartErrorMessage() {
        return text("endBeforeStart");
    }

    /** Sets the name of the calendar button. */
    public DateInputI18n setOpenCalendar(@Nullable String text) {
        return text("calendar.open", text);
    }

    /** The text given to {@link #setOpenCalendar}, or null. */
    public @Nullable String getOpenCalendar() {
        return text("calendar.open");
    }

    /** Sets the name of the pop-up calendar. */
    public DateInputI18n setCalendar(@Nullable String text) {
        return text("calendar.name", text);
    }

    /** The text given to {@link #setCalendar}, or null. */
    public @Nullable String getCalendar() {
        return text("calendar.name");
    }

    /** Sets the text of the calendar's Today button. */
    public DateInputI18n setToday(@Nullable String text) {
        return text("calendar.today", text);
    }

    /** The text given to {@link #setToday}, or null. */
    public @Nullable String getToday() {
        return text("calendar.today");
    }

    /** Sets the text of the button that closes the calendar on a phone. */
    public DateInputI18n setClose(@Nullable String text) {
        return text("calendar.close", text);
    }

    /** The text given to {@link #setClose}, or null. */
    public @Nullable String getClose() {
        return text("calendar.close");
    }

    /** Sets the name of the column of week numbers. */
    public DateInputI18n setWeek(@Nullable String text) {
        return text("calendar.week", text);
    }

    /** The text given to {@link #setWeek}, or null. */
    public @Nullable String getWeek() {
        return text("calendar.week");
    }

    /** Sets the name of the button for the previous month. */
    public DateInputI18n setPreviousMonth(@Nullable String text) {
        return text("calendar.previousMonth", text);
    }

    /** The text given to {@link #setPreviousMonth}, or null. */
    public @Nullable String getPreviousMonth() {
        return text("calendar.previousMonth");
    }

    /** Sets the name of the button for the next month. */
    public DateInputI18n setNextMonth(@Nullable String text) {
        return text("calendar.nextMonth", text);
    }

    /** The text given to {@link #setNextMonth}, or null. */
    public @Nullable String getNextMonth() {
        return text("calendar.nextMonth");
    }

    /** Sets the name of the button for the previous year. */
    public DateInputI18n setPreviousYear(@Nullable String text) {
        return text("calendar.previousYear", text);
    }

    /** The text given to {@link #setPreviousYear}, or null. */
    public @Nullable String getPreviousYear() {
        return text("calendar.previousYear");
    }

    /** Sets the name of the button for the next year. */
    public DateInputI18n setNextYear(@Nullable String text) {
        return text("calendar.nextYear", text);
    }

    /** The text given to {@link #setNextYear}, or null. */
    public @Nullable String getNextYear() {
        return text("calendar.nextYear");
    }

    /** Sets the name of the button for the previous century. */
    public DateInputI18n setEarlierYears(@Nullable String text) {
        return text("calendar.earlierYears", text);
    }

    /** The text given to {@link #setEarlierYears}, or null. */
    public @Nullable String getEarlierYears() {
        return text("calendar.earlierYears");
    }

    /** Sets the name of the button for the next century. */
    public DateInputI18n setLaterYears(@Nullable String text) {
        return text("calendar.laterYears", text);
    }

    /** The text given to {@link #setLaterYears}, or null. */
    public @Nullable String getLaterYears() {
        return text("calendar.laterYears");
    }

    /** Sets what a screen reader says of a required inline calendar. */
    public DateInputI18n setRequiredHint(@Nullable String text) {
        return text("requiredHint", text);
    }

    /** The text given to {@link #setRequiredHint}, or null. */
    public @Nullable String getRequiredHint() {
        return text("requiredHint");
    }

    /** Sets what is spoken after the first end of a range, where {0} is that day. */
    public DateInputI18n setChooseOtherEnd(@Nullable String text) {
        return text("calendar.otherEnd", text);
    }

    /** The text given to {@link #setChooseOtherEnd}, or null. */
    public @Nullable String getChooseOtherEnd() {
        return text("calendar.otherEnd");
    }
}
