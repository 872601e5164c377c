package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.stream.Collectors;
import org.vaadin.addons.formwork.date.DayInfo;
import org.vaadin.addons.formwork.date.InlineRangeCalendar;

public class HotelBooking extends Div {
    public HotelBooking() {
        var stay = new InlineRangeCalendar("Your stay");
        stay.setMin(LocalDate.now(ZoneOffset.UTC));
        stay.setUnavailableInRangeAllowed(false);
        stay.setHelperText("Pick the first and the last night");

        // One query for all the months on show.
        stay.setDayProvider(days -> days.start()
                .datesUntil(days.end().plusDays(1))
                .collect(Collectors.toMap(day -> day, HotelBooking::offer)));

        var total = new Paragraph();
        stay.addValueChangeListener(event -> total.setText(
                event.getValue() == null
                        ? ""
                        : "€"
                                + event.getValue()
                                        .start()
                                        .datesUntil(event.getValue().end().plusDays(1))
                                        .mapToInt(HotelBooking::price)
                                        .sum()
                                + " in all"));
        add(stay, total);
    }

    private static DayInfo offer(LocalDate day) {
        return day.toEpochDay() % 17 < 2
                ? DayInfo.unavailable("Sold out")
                : DayInfo.available().withText("€" + price(day)).withPartName(price(day) < 100 ? "bargain" : null);
    }

    private static int price(LocalDate day) {
        return day.getDayOfWeek().getValue() >= 5 ? 140 : 89 + day.getDayOfMonth() % 3 * 10;
    }
}
