package org.vaadin.addons.formwork.testing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Map;
import org.vaadin.addons.formwork.date.DateRange;
import org.vaadin.addons.formwork.date.HasCalendarPopup;
import org.vaadin.addons.formwork.date.internal.CalendarWire;
import org.vaadin.addons.formwork.date.internal.CalendarWire.Answer;
import org.vaadin.addons.formwork.date.internal.CalendarWire.Config;
import org.vaadin.addons.formwork.date.internal.CalendarWire.Day;
import org.vaadin.addons.formwork.date.internal.CalendarWire.Message;

/** Asks what a calendar would ask, to tell whether a user could pick a day. */
final class CalendarProbe {
    private final FieldTester<?> tester;
    private final Config config;

    CalendarProbe(FieldTester<?> tester) {
        this.tester = tester;
        if (tester.getComponent() instanceof HasCalendarPopup popup
                && !popup.isCalendarButtonVisible()
                && !popup.isCalendarOpened()) {
            throw new IllegalStateException("The field has no calendar button. Call setCalendarButtonVisible(true).");
        }
        config = tester.readProperty(CalendarWire.CONFIG_PROPERTY, CalendarWire.CONFIGS);
    }

    /** Opens a pop-up, and closes it again for the pick, as the browser does. */
    void pick(Runnable edit) {
        tester.requireUsable();
        send(new Message(true, null, null, null));
        send(new Message(false, null, null, null));
        edit.run();
    }

    LocalDate require(LocalDate day) {
        requireBetween(day, day);
        return day;
    }

    DateRange require(LocalDate oneEnd, LocalDate otherEnd) {
        DateRange range = require(oneEnd).isAfter(require(otherEnd))
                ? new DateRange(otherEnd, oneEnd)
                : new DateRange(oneEnd, otherEnd);
        if (!config.spans()) {
            requireBetween(range.start(), range.end());
        }
        return range;
    }

    DateRange preset(String label) {
        int index = config.presets() == null ? -1 : config.presets().indexOf(label);
        String range = index < 0 ? "" : ask(YearMonth.of(2000, 1)).presets().get(index);
        if (range.isEmpty()) {
            throw new IllegalStateException("The calendar has no enabled preset \"" + label + "\"");
        }
        return DateRange.parse(range);
    }

    private void requireBetween(LocalDate start, LocalDate end) {
        if ((config.min() != null && start.isBefore(LocalDate.parse(config.min())))
                || (config.max() != null && end.isAfter(LocalDate.parse(config.max())))) {
            throw new IllegalStateException(start + " is outside the calendar's limits");
        }
        for (YearMonth month = YearMonth.from(start);
                !month.isAfter(YearMonth.from(end));
                month = month.plusMonths(1)) {
            for (Map.Entry<String, Day> entry : ask(month).days().entrySet()) {
                LocalDate day = LocalDate.parse(entry.getKey());
                if (entry.getValue().unavailable() != null && !day.isBefore(start) && !day.isAfter(end)) {
                    throw new IllegalStateException(day + " is unavailable in the calendar");
                }
            }
        }
    }

    private Answer ask(YearMonth month) {
        send(new Message(
                null, month.toString(), 1, LocalDate.now(ZoneId.systemDefault()).toString()));
        return tester.readProperty(CalendarWire.ANSWER_PROPERTY, CalendarWire.ANSWERS);
    }

    private void send(Message message) {
        tester.fire(CalendarWire.EVENT, CalendarWire.MESSAGES.toFormText(message));
    }
}
