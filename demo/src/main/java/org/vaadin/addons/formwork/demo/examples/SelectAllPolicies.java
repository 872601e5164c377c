package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Locale;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.checklist.SelectAllPolicy;

public class SelectAllPolicies extends Div {
    public SelectAllPolicies() {
        var days = new Checklist<>("Opening days", DayOfWeek.values());
        days.setItemLabelGenerator(day -> day.getDisplayName(TextStyle.FULL, Locale.US));
        days.setItemEnabledProvider(day -> day != DayOfWeek.SUNDAY);
        days.select(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);

        var policy = new RadioButtonGroup<SelectAllPolicy>("Policy");
        policy.setItems(SelectAllPolicy.values());
        policy.setValue(days.getSelectAllPolicy());
        policy.addValueChangeListener(event -> days.setSelectAllPolicy(event.getValue()));

        add(days, policy);
    }
}
