package org.vaadin.addons.formwork.demo.speech;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.InlineCalendar;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.form.Form;

class FormSpeech extends Listening {
    private static final String REQUIRED = "This field is required";

    static Stream<FormField<?, ?>> fields() {
        return Stream.of(
                new Checkbox("Terms"),
                new Checklist<>("Toppings", "Olives"),
                new DateInput("Day"),
                new InlineCalendar("Day"));
    }

    @ParameterizedTest
    @MethodSource("fields")
    void aRefusedSubmitSaysTheErrorOfTheFirstFieldOnce(FormField<?, ?> field) {
        Checkbox second = new Checkbox("Second");
        Button send = new Button("Send");
        Form form = new Form(send, field, second);
        form.addSubmitButton(send);
        field.setRequired(true);
        second.setRequired(true);
        present(form);
        assertThat(hear("Tab")).contains("Send").doesNotContain("invalid");
        assertThat(hear("Tab")).containsIgnoringCase("required").doesNotContain("invalid");
        hear("shift+Tab");
        assertThat(hear("Return")).containsOnlyOnce(REQUIRED);
    }

    @Test
    void anErrorInTheFocusedFieldIsSaidOnceAndAgainOnReturning() {
        Checkbox terms = new Checkbox("Terms", true);
        terms.setRequired(true);
        present(terms);
        hear("Tab");
        assertThat(hear("space")).contains("not checked").containsOnlyOnce(REQUIRED);
        hear("Tab");
        assertThat(hear("shift+Tab")).containsOnlyOnce(REQUIRED);
    }
}
