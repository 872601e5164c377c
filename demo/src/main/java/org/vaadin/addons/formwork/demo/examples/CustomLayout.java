package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Hr;
import com.vaadin.flow.component.orderedlayout.FlexComponent.Alignment;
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
        var sms = new ChecklistItem<>("sms", "Text message");
        var post = new ChecklistItem<>("post", "Post");
        var columns = new HorizontalLayout(new Div(email), new Div(sms, post));
        columns.setAlignItems(Alignment.START);
        channels.add(columns, new Hr(), new ChecklistSelectAll());
        add(channels);
    }
}
