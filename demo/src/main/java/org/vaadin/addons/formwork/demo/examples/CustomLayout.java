package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Hr;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.checklist.ChecklistItem;
import org.vaadin.addons.formwork.checklist.ChecklistSelectAll;

public class CustomLayout extends Div {
    public CustomLayout() {
        var email = new ChecklistItem<>("email", "Email");
        email.add(new Checkbox("As a daily digest"));

        var channels = new Checklist<String>("Notify me by");
        channels.add(
                new HorizontalLayout(
                        email,
                        new Div(new ChecklistItem<>("sms", "Text message"), new ChecklistItem<>("post", "Post"))),
                new Hr(),
                new ChecklistSelectAll());
        add(channels);
    }
}
