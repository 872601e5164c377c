package org.vaadin.addons.formwork.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.signals.local.ValueSignal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.testing.FormTester;

class FormTest extends UiTest {
    private final List<SubmitEvent> submits = new ArrayList<>();

    private Form form(Component... children) {
        Form form = new Form(children);
        form.addSubmitListener(submits::add);
        return show(form);
    }

    @Test
    void aSubmitSaysWhoMadeIt() {
        Button button = new Button();
        Form form = form(button);
        form.addSubmitButton(button);
        test(button).click();
        form.submit();
        new FormTester(form).submit();
        assertThat(submits).extracting(SubmitEvent::isFromClient).containsExactly(true, false, true);
    }

    @Test
    void aBindersValidatorStopsIt() {
        DateInput date = new DateInput("", LocalDate.of(2026, 3, 5));
        new Binder<Holder<LocalDate>>()
                .forField(date)
                .withValidator(value -> value.getYear() > 2030, "Too soon")
                .bind(Holder::get, Holder::set);
        form(date).submit();
        assertThat(submits).isEmpty();
        assertThat(date.getErrorMessage()).isEqualTo("Too soon");
    }

    @Test
    void vaadinsFieldsAreCheckedAndReset() {
        TextField name = new TextField("Name", "Ann", "");
        name.setRequired(true);
        Form form = form(name);
        name.clear();
        form.submit();
        assertThat(submits).isEmpty();
        form.reset();
        assertThat(name.getValue()).isEqualTo("Ann");
        form.submit();
        assertThat(submits).hasSize(1);
    }

    @Test
    void theFormTakesBackAnErrorThatItSet() {
        TextField name = new TextField();
        name.setManualValidation(true);
        name.setRequired(true);
        Form form = form(name);
        form.submit();
        assertThat(name.getErrorMessage()).isEqualTo("This field is required");
        name.setValue("Ann");
        assertThat(name.isInvalid()).isFalse();
        name.clear();
        form.submit();
        name.setRequired(false);
        form.submit();
        assertThat(submits).hasSize(1);
    }

    @Test
    void aBinderThatIsSetStopsItWhereverItShowsItsErrors() {
        TextField name = new TextField();
        Binder<Holder<String>> binder = new Binder<>();
        binder.forField(name)
                .withValidator(text -> text.length() > 1, "Short")
                .withStatusLabel(new Span())
                .bind(Holder::get, Holder::set);
        Form form = form(name);
        form.setBinder(binder);
        form.submit();
        name.setValue("Ann");
        form.submit();
        assertThat(submits).hasSize(1);
    }

    @Test
    void resetCoversFieldsAddedLaterAndLeavesComputedOnes() {
        ValueSignal<Boolean> computed = new ValueSignal<>(false);
        Checkbox follower = new Checkbox();
        follower.bindValue(computed, null);
        Form form = form(follower);
        TextField later = new TextField("", "Ann", "");
        form.add(later);
        roundTrip();
        computed.set(true);
        later.setValue("Bo");
        form.reset();
        assertThat(later.getValue()).isEqualTo("Ann");
        assertThat(follower.getValue()).isTrue();
    }

    @Test
    void aFieldThatTheUserCannotReachDoesNotStopIt() {
        Checkbox hidden = new Checkbox();
        hidden.setRequired(true);
        hidden.setVisible(false);
        form(hidden).submit();
        assertThat(submits).hasSize(1);
    }

    @Test
    void theFormAttributeDecidesWhoBelongs() {
        Checkbox outside = show(new Checkbox(true));
        outside.setName("outside");
        outside.setFormId("mine");
        Checkbox inside = new Checkbox(true);
        inside.setName("inside");
        inside.setFormId("other");
        Form form = form(inside);
        form.setId("mine");
        form.submit();
        assertThat(submits.getFirst().getValues().getNames()).containsExactly("outside");
    }

    @Test
    void hiddenValuesStayAndCannotBeForged() {
        Form form = form(new Span());
        form.setHiddenValue("token", "secret");
        form.removeAll();
        new FormTester(form).submit(Map.of("token", "forged", "note", "typed"));
        assertThat(submits.getFirst().getValues().getTexts("token")).containsExactly("secret");
        assertThat(submits.getFirst().getValues().get("note", String.class)).isEqualTo("typed");
    }

    @Test
    void aMalformedSubmitIsDropped() {
        Form form = form();
        for (Object detail : List.of(
                1,
                "",
                "null",
                "{}",
                "{\"nativeButton\":true,\"entries\":[[\"a\"]]}",
                "{\"nativeButton\":true,\"entries\":[[\"a\",null]]}",
                "[".repeat(9999),
                List.of())) {
            fire(form, "fw-submit", detail);
        }
        assertThat(submits).isEmpty();
    }

    @Test
    void anActionCannotBeAScript() {
        assertThatThrownBy(() -> new Form().setAction(" Java\nScript:alert(1)"))
                .hasMessageContaining("cannot be a script");
    }
}
