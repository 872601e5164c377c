package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.stream.IntStream;
import org.vaadin.addons.formwork.checklist.Checklist;

public class ManyRows extends Div {
    public ManyRows() {
        var cities = List.of("Zürich", "Turku", "Málaga", "Łódź", "Porto");
        var lockers = new Checklist<Integer>("Lockers");
        lockers.setItems(IntStream.range(0, 10_000).boxed().toList());
        lockers.setItemLabelGenerator(number -> cities.get(number % 5) + " " + (number + 1));
        lockers.setFilterVisible(true);
        lockers.setCountVisible(true);
        lockers.setHeight("400px");
        lockers.setWidthFull();
        add(lockers);
    }
}
