package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import java.time.Duration;
import java.time.LocalTime;
import org.vaadin.addons.formwork.date.DateTimeInput;
import org.vaadin.addons.formwork.date.TimeInput;
import org.vaadin.addons.formwork.date.YearMonthInput;

public class TimesAndMonths extends Div {
    public TimesAndMonths() {
        var alarm = new TimeInput("Alarm", LocalTime.of(6, 30));

        var shift = new TimeInput("Night shift");
        shift.setMin(LocalTime.of(22, 0));
        shift.setMax(LocalTime.of(5, 0));
        shift.setStep(Duration.ofMinutes(15));

        var launch = new DateTimeInput("Launch");
        launch.setSecondsVisible(true);
        launch.setDefaultTime(LocalTime.NOON);

        var expiry = new YearMonthInput("Card expiry");

        add(alarm, shift, launch, expiry);
    }
}
