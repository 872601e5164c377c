package org.vaadin.addons.formwork.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.FieldSet;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.signals.local.ValueSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.bridge.internal.Wire;
import org.vaadin.addons.formwork.check.SessionCheck;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.form.Form;
import org.vaadin.addons.formwork.testing.FormTester;

/** What every field promises on the server. A field opts in by extending this. */
abstract class FieldContract<F extends FormField<?, V>, V> extends UiTest {
    F field;
    V first;
    V second;

    abstract F create();

    /** Two different values. The first is not empty. */
    abstract List<V> values();

    /** What a form submits for the first value. */
    abstract List<String> submitted();

    /** Enters a value through the field's tester. */
    abstract void enter(F field, V value);

    /** A well-formed edit that would change an empty field. */
    abstract String rawEdit();

    @BeforeEach
    void createField() {
        field = show(create());
        first = values().get(0);
        second = values().get(1);
    }

    @Test
    void eventsSayWhoChangedTheValue() {
        var events = eventsOf(field);
        enter(field, first);
        field.setValue(second);
        field.setValue(second);
        assertThat(events).extracting(event -> event.isFromClient()).containsExactly(true, false);
        assertThat(events).extracting(event -> event.getValue()).containsExactly(first, second);
        assertThat(events.get(1).getOldValue()).isEqualTo(first);
    }

    @Test
    void bindsToABean() {
        Holder<V> bean = new Holder<>(null);
        Binder<Holder<V>> binder = new Binder<>();
        binder.forField(field).asRequired("Needed").bind(Holder::get, Holder::set);
        binder.readBean(bean);
        assertThat(field.isEmpty()).isTrue();
        assertThat(field.isInvalid()).isFalse();
        assertThat(binder.writeBeanIfValid(bean)).isFalse();
        assertThat(field.getErrorMessage()).isEqualTo("Needed");

        enter(field, first);
        assertThat(field.isInvalid()).isFalse();
        assertThat(binder.writeBeanIfValid(bean)).isTrue();
        assertThat(bean.value).isEqualTo(first);
    }

    @Test
    void anErrorThatBinderClearedDoesNotReturnOnAttach() {
        Binder<Holder<V>> binder = new Binder<>();
        binder.forField(field).asRequired("Needed").bind(Holder::get, Holder::set);
        binder.readBean(new Holder<>(first));
        binder.readBean(new Holder<>(null));
        field.removeFromParent();
        assertThat(show(field).isInvalid()).isFalse();
    }

    @Test
    void bindsToASignalBothWays() {
        ValueSignal<V> signal = new ValueSignal<>(field.getEmptyValue());
        field.bindValue(signal, signal::set);
        enter(field, first);
        assertThat(signal.peek()).isEqualTo(first);
        signal.set(second);
        assertThat(field.getValue()).isEqualTo(second);
    }

    @Test
    void aSignalThatRefusesTheValuePutsTheOldOneBack() {
        field.bindValue(new ValueSignal<>(field.getEmptyValue()), refused -> {});
        String before = snapshot(field);
        edit(field, rawEdit());
        assertThat(field.isEmpty()).isTrue();
        assertThat(snapshot(field)).isNotEqualTo(before);
    }

    @Test
    void requiredShowsAnErrorInTheLanguageOfTheUi() {
        field.setRequired(true);
        assertThat(field.isInvalid()).isFalse();
        assertThat(field.validate()).isFalse();
        assertThat(field.getErrorMessage()).isEqualTo("This field is required");
        UI.getCurrent().setLocale(Locale.GERMANY);
        assertThat(field.getErrorMessage()).isEqualTo("Dieses Feld ist erforderlich");
        enter(field, first);
        assertThat(field.isInvalid()).isFalse();
    }

    @Test
    void theApplicationsMessageWins() {
        field.setRequired(true);
        field.setErrorMessage("Ours");
        field.validate();
        assertThat(field.getErrorMessage()).isEqualTo("Ours");
    }

    @Test
    void manualValidationLeavesTheErrorToTheApplication() {
        field.setManualValidation(true);
        field.setRequired(true);
        field.setValue(first);
        field.clear();
        assertThat(field.isInvalid()).isFalse();
        field.setInvalid(true);
        enter(field, first);
        assertThat(field.validate()).isFalse();
    }

    @Test
    void theBrowserCannotChangeAFieldThatTheUserCannot() {
        FieldSet fieldset = show(new FieldSet(field));
        List<Consumer<Boolean>> locks = List.of(
                field::setReadOnly,
                locked -> field.setEnabled(!locked),
                locked -> fieldset.setEnabled(!locked),
                locked -> fieldset.getElement().setAttribute("disabled", locked));
        for (Consumer<Boolean> lock : locks) {
            lock.accept(true);
            String before = snapshot(field);
            edit(field, rawEdit());
            assertThat(field.isEmpty()).isTrue();
            assertThat(snapshot(field)).as("a new snapshot puts the value back").isNotEqualTo(before);
            assertThatThrownBy(() -> enter(field, first)).isInstanceOf(IllegalStateException.class);
            lock.accept(false);
        }
        edit(field, rawEdit());
        assertThat(field.isEmpty()).isFalse();
    }

    @Test
    void malformedEditsKeepTheLastGoodValue() {
        field.setValue(first);
        var events = eventsOf(field);
        for (String json : List.of(
                "null",
                "7",
                "true",
                "\"x\"",
                "[]",
                "{}",
                "{",
                "{\"__proto__\":1}",
                "[".repeat(5000),
                "\"" + "x".repeat(3_000_000) + "\"")) {
            // Where the JSON is the value itself, these two may be the user's clearing it.
            if (!(field instanceof SyncedField
                    && !(field instanceof Checkbox)
                    && List.of("null", "[]").contains(json))) {
                edit(field, json);
            }
        }
        for (Object detail : List.of(5, "", "x:1", "99999999999999:1", List.of(), Map.of("a", 1))) {
            fire(field, Wire.editEvent("value"), detail);
        }
        assertThat(events).isEmpty();
        assertThat(field.getValue()).isEqualTo(first);
    }

    @Test
    void submitsItsCanonicalValueUnlessDisabled() {
        field.setName("x");
        field.setValue(first);
        Form form = show(new Form(field));
        List<List<String>> received = new ArrayList<>();
        form.addSubmitListener(event -> received.add(event.getValues().getTexts("x")));
        new FormTester(form).submit();
        field.setEnabled(false);
        new FormTester(form).submit(Map.of("x", "forged"));
        assertThat(received).containsExactly(submitted(), List.of());
    }

    @Test
    void resetRestoresTheValueFirstShown() {
        F fresh = create();
        Form form = new Form(fresh);
        UI.getCurrent().add(form);
        fresh.setValue(first);
        roundTrip();
        var events = eventsOf(fresh);
        fresh.setValue(second);
        form.reset();
        fresh.setValue(second);
        fire(fresh, Wire.REQUEST_EVENT, "reset");
        assertThat(fresh.getValue()).isEqualTo(first);
        assertThat(events).extracting(event -> event.isFromClient()).containsExactly(false, false, false, true);
    }

    @Test
    void survivesTheSessionWithEveryFeatureInUse() {
        Span caption = show(new Span("Caption"));
        field.setAriaLabelledBy(caption);
        field.setHelperComponent(new Span("Help"));
        field.setTooltipText("Tip");
        field.addThemeVariants(FieldVariant.SMALL);
        field.setName("x");
        ValueSignal<V> signal = new ValueSignal<>(field.getEmptyValue());
        field.bindValue(signal, signal::set);
        enter(field, first);
        SessionCheck.inspect(field).assertClean();

        field.getElement().removeFromTree();
        F copy = show(restored(field));
        assertThat(copy.getValue()).isEqualTo(first);
        assertThat(copy.getAriaLabelledBy()).isEqualTo(caption.getId());
        enter(copy, second);
        assertThat(copy.getValue()).isEqualTo(second);
    }

    @Test
    void aDetachedFieldLeavesNoListenerOnItsSignal() {
        ValueSignal<V> signal = new ValueSignal<>(field.getEmptyValue());
        field.bindValue(signal, signal::set);
        for (int cycle = 0; cycle < 1000; cycle++) {
            field.removeFromParent();
            show(field);
        }
        assertThat(signal)
                .extracting("listeners")
                .asInstanceOf(org.assertj.core.api.InstanceOfAssertFactories.LIST)
                .hasSize(1);
        field.removeFromParent();
        assertThat(signal).extracting("listeners").isEqualTo(List.of());
    }
}
