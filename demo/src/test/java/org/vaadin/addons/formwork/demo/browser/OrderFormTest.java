package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.form.Form;
import org.vaadin.addons.formwork.form.FormValues;
import org.vaadin.addons.formwork.form.SubmitEvent;

/** A form with one field of each kind, and its submits. */
abstract class OrderFormTest extends BrowserTest {
    final Checkbox terms = new Checkbox("I accept the terms");
    final Checklist<String> toppings = new Checklist<>("Toppings", "Olives", "Basil", "Chili");
    final DateInput delivery = new DateInput("Delivery date");
    final Form form = new Form(terms, toppings, delivery);
    final List<SubmitEvent> submits = new CopyOnWriteArrayList<>();

    @BeforeEach
    void nameFields() {
        terms.setName("terms");
        toppings.setName("topping");
        delivery.setLocale(Locale.GERMANY);
        delivery.setFormat("dd.MM.yyyy");
        delivery.setName("delivery");
        form.addSubmitListener(submits::add);
    }

    void fillIn() {
        box("I accept the terms").click();
        box("Basil").click();
        segment(0).click();
        keys("5.3.26");
    }

    FormValues onlySubmit() {
        idle();
        assertThat(submits).hasSize(1);
        return submits.getFirst().getValues();
    }
}
