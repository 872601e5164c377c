package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Map;
import org.vaadin.addons.formwork.checklist.Checklist;

public class PlacesTree extends Div {
    public PlacesTree() {
        var inside = Map.of(
                "Europe", List.of("Denmark", "Finland"),
                "Denmark", List.of("Ærø", "Copenhagen"),
                "Finland", List.of("Helsinki", "Turku"),
                "America", List.of("New York", "São Paulo"));
        var places = new Checklist<String>("Deliver to");
        places.setTreeItems(List.of("Europe", "America"), place -> inside.get(place));
        places.setSelectAllLabel("Everywhere");
        places.setFilterVisible(true);
        places.setOnlySelectedToggleVisible(true);
        places.expand("Europe", "Denmark");
        places.select("Finland", "Ærø");
        add(places);
    }
}
