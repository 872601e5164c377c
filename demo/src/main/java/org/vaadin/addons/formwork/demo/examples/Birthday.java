package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.value.ValueChangeMode;
import org.vaadin.addons.formwork.date.DateInput;

public class Birthday extends Div {
    public Birthday() {
        var birthday = new DateInput("Birthday");
        birthday.setBirthday(true);
        birthday.setHelperText("84 becomes 1984");
        birthday.setValueChangeMode(ValueChangeMode.ON_BLUR);
        add(birthday);
    }
}
