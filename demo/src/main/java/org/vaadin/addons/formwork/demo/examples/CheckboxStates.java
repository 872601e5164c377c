package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import org.vaadin.addons.formwork.checkbox.CheckState;
import org.vaadin.addons.formwork.checkbox.Checkbox;

public class CheckboxStates extends Div {
    public CheckboxStates() {
        var news = new Checkbox("Newsletter", true);
        news.setDescription("One letter a month");

        var mixed = new Checkbox("Some files are shared");
        mixed.setState(CheckState.MIXED);
        mixed.setTooltipText("Click to share them all");

        var readOnly = new Checkbox("Read-only", true);
        readOnly.setReadOnly(true);

        var disabled = new Checkbox("Disabled");
        disabled.setEnabled(false);

        add(news, mixed, readOnly, disabled);
    }
}
