package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import java.time.LocalDate;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.field.FieldVariant;

public class DateFormats extends Div {
    public DateFormats() {
        var local = new DateInput("By locale");
        local.setClearButtonVisible(true);
        local.setCalendarButtonVisible(true);

        var iso = new DateInput("ISO", LocalDate.of(2026, 3, 5));
        iso.setFormat("yyyy-MM-dd");

        var weekday = new DateInput("A weekday in 2027");
        weekday.setSeparator("-");
        weekday.setMin(LocalDate.of(2027, 1, 1));
        weekday.setMax(LocalDate.of(2027, 12, 31));
        weekday.setUnavailable(day -> day.getDayOfWeek().getValue() > 5);
        weekday.addThemeVariants(FieldVariant.SMALL);

        add(local, iso, weekday);
    }
}
