package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import org.vaadin.addons.formwork.date.DateInputGroup;
import org.vaadin.addons.formwork.date.DateRangeInput;

public class TravelDates extends Div {
    public TravelDates() {
        var stay = new DateRangeInput("Hotel stay");

        var flights = new DateInputGroup("Flights");
        flights.addEntry("Outbound").setName("outbound");
        flights.add(VaadinIcon.AIRPLANE.create());
        flights.addEntry("Return").setName("return");

        add(stay, flights);
    }
}
