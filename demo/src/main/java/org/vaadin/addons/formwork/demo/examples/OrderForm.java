package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.time.LocalDate;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.form.Form;

public class OrderForm extends Div {
    public OrderForm() {
        var toppings = new Checklist<String>("Toppings");
        toppings.setItems("Olives", "Basil", "Chili");
        toppings.setName("topping");

        var delivery = new DateInput("Delivery date");
        delivery.setRequired(true);
        delivery.setName("delivery");

        var terms = new Checkbox("I accept the terms");
        terms.setRequired(true);
        terms.setName("terms");

        var order = new Button("Order");
        var form = new Form(toppings, delivery, terms, order);
        form.addSubmitButton(order);

        var receipt = new Paragraph();
        form.addSubmitListener(event -> {
            var values = event.getValues();
            var day = values.get("delivery", LocalDate.class);
            var chosen = values.getAll("topping", String.class);
            receipt.setText("Ordered " + chosen + " for " + day);
        });
        add(form, receipt);
    }
}
