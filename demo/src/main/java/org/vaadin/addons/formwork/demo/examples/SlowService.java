package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.local.ValueSignal;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.vaadin.addons.formwork.bridge.Resource;
import org.vaadin.addons.formwork.checklist.Checklist;

public class SlowService extends Div {
    public SlowService() {
        var country = new ValueSignal<>("Finland");
        var choice = new RadioButtonGroup<>("Country", List.of("Finland", "Portugal"));
        choice.bindValue(country, country::set);

        var list = new Checklist<String>("Cities");
        var cities = Resource.of(this, country, SlowService::fetchCities);
        Signal.effect(this, () -> {
            var state = cities.get();
            list.setHelperText(state.loading() ? "Loading…" : state.failure() != null ? "Could not load" : null);
            if (state.value() != null) {
                list.setItems(state.value());
            }
        });
        add(choice, list);
    }

    private static List<String> fetchCities(String country) throws InterruptedException {
        TimeUnit.MILLISECONDS.sleep(800);
        return country.equals("Finland") ? List.of("Helsinki", "Turku", "Oulu") : List.of("Lisbon", "Porto");
    }
}
