package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.StatusChangeEvent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.date.DateInput;

/** An editor of our fields and Vaadin's, with a Binder. */
abstract class EditorTest extends UiTest {
    static final String ADA = "Ada 2001-01-01 2001-12-31 false";
    static final String BOB = "Bob 2002-01-01 2002-12-31 true";

    final Person ada = new Person("Ada", 2001, false);
    final Person bob = new Person("Bob", 2002, true);
    final Binder<Person> binder = new Binder<>();
    final List<SubmitEvent> submits = new ArrayList<>();
    final List<StatusChangeEvent> statuses = new ArrayList<>();
    TextField name;
    DateInput from;
    DateInput to;
    Checkbox active;
    Form form;

    @BeforeEach
    void createEditor() {
        name = new TextField("Name");
        from = new DateInput("From");
        to = new DateInput("To");
        active = new Checkbox("Active");
        binder.forField(name).asRequired("Name it").bind(person -> person.name, Person::setName);
        binder.forField(from).bind(person -> person.from, Person::setFrom);
        binder.forField(to).bind(person -> person.to, Person::setTo);
        binder.forField(active).bind(person -> person.active, Person::setActive);
        binder.withValidator(
                person -> person.from == null || person.to == null || person.from.isBefore(person.to),
                "From is before to");
        binder.addStatusChangeListener(statuses::add);
        form = new Form(name, from, to, active);
        form.addSubmitListener(submits::add);
    }

    String screen() {
        return name.getValue() + " " + from.getValue() + " " + to.getValue() + " " + active.getValue();
    }

    void editAll() {
        name.setValue("Edited");
        to.setValue(LocalDate.of(2030, 1, 1));
        from.setValue(LocalDate.of(2029, 1, 1));
        active.setValue(!active.getValue());
    }
}
