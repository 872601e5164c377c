package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import org.vaadin.addons.formwork.date.DateRange;
import org.vaadin.addons.formwork.date.DateRangeInput;
import org.vaadin.addons.formwork.date.YearMonthInput;

public class ReportPeriod extends Div {
    public ReportPeriod() {
        var period = new DateRangeInput("Report period");
        period.setCalendarButtonVisible(true);
        period.setWeekNumbersVisible(true);
        period.addPreset("Last 7 days", today -> new DateRange(today.minusDays(6), today));
        period.addPreset("Last 30 days", today -> new DateRange(today.minusDays(29), today));
        period.addPreset("This month", today -> new DateRange(today.withDayOfMonth(1), today));
        period.addPreset("This year", today -> new DateRange(today.withDayOfYear(1), today));

        var month = new YearMonthInput("Or one month");
        month.setCalendarButtonVisible(true);
        add(period, month);
    }
}
