package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.server.VaadinRequest;
import org.springframework.security.web.csrf.CsrfToken;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.field.FieldVariant;
import org.vaadin.addons.formwork.form.Form;

public class PostForm extends Div {
    public PostForm() {
        var toppings = new Checklist<>("Toppings", "Olives", "Basil", "Chili");
        toppings.setName("topping");
        toppings.select("Basil");
        toppings.addThemeVariants(FieldVariant.HORIZONTAL);

        var delivery = new DateInput("Delivery date");
        delivery.setRequired(true);
        delivery.setName("delivery");

        var terms = new Checkbox("I accept the terms");
        terms.setName("terms");

        var send = new Button("Send");
        var form = new Form(toppings, delivery, terms);
        var reset = new Button("Reset", event -> form.reset());
        form.add(new HorizontalLayout(send, reset));
        form.addSubmitButton(send);
        form.setAction("orders");

        var request = VaadinRequest.getCurrent();
        if (request.getAttribute("_csrf") instanceof CsrfToken csrf) {
            form.setHiddenValue(csrf.getParameterName(), csrf.getToken());
        }
        add(form);
    }
}
