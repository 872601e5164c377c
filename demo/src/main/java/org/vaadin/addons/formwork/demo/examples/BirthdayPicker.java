package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.vaadin.addons.formwork.date.DateInput;

public class BirthdayPicker extends Div {
    public BirthdayPicker() {
        var born = new DateInput("Date of birth");
        born.setBirthday(true);
        born.setCalendarButtonVisible(true);
        born.setMax(LocalDate.now(ZoneOffset.UTC));
        born.setInitialPosition(LocalDate.of(1990, 1, 1));
        add(born);
    }
}
