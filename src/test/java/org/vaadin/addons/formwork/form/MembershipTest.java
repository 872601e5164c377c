package org.vaadin.addons.formwork.form;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.AbstractCompositeField;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.Html;
import com.vaadin.flow.component.accordion.Accordion;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.HasValidator;
import com.vaadin.flow.data.binder.Validator;
import com.vaadin.flow.signals.local.ValueSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.testing.FormTester;

/** Which fields take part, wherever and however they are built. */
class MembershipTest extends UiTest {
    private final List<SubmitEvent> submits = new ArrayList<>();

    private Form form(Component... children) {
        Form form = new Form(children);
        form.addSubmitListener(submits::add);
        return show(form);
    }

    private static Checkbox ticked(String name) {
        Checkbox box = new Checkbox(true);
        box.setName(name);
        return box;
    }

    @Test
    void everyTabIsSubmittedUnlessTheApplicationDisabledIt() {
        Checkbox disabled = ticked("disabled");
        disabled.setEnabled(false);
        TabSheet tabs = new TabSheet();
        tabs.add("Left", new Div(ticked("left"), disabled));
        tabs.add("Shown", ticked("shown"));
        tabs.add("Never opened", ticked("unopened"));
        tabs.add("Locked", ticked("locked")).setEnabled(false);
        Form form = form(tabs);
        tabs.setSelectedIndex(1);
        roundTrip();
        form.submit();
        tabs.getElement().setEnabled(false);
        form.submit();
        assertThat(submits.getFirst().getValues().getNames()).containsExactly("left", "shown", "unopened");
        assertThat(submits.getLast().getValues().getNames()).isEmpty();
    }

    @Test
    void theFirstInvalidFieldIsBroughtIntoView() {
        DateInput date = new DateInput();
        date.setRequired(true);
        Details details = new Details("More", date);
        Accordion accordion = new Accordion();
        accordion.add("First", new Div());
        accordion.add("Second", details);
        TabSheet tabs = new TabSheet();
        tabs.add("Shown", new Div());
        tabs.add("Never opened", accordion);
        form(tabs).submit();
        assertThat(submits).isEmpty();
        assertThat(tabs.getSelectedIndex()).isEqualTo(1);
        assertThat(accordion.getOpenedIndex()).hasValue(1);
        assertThat(details.isOpened()).isTrue();
    }

    @Test
    void aTabThatWasNeverOpenedIsReset() {
        TextField name = new TextField("", "Ann", "");
        Checkbox box = ticked("box");
        TabSheet tabs = new TabSheet();
        tabs.add("Shown", new Div());
        tabs.add("Never opened", new Div(name, box));
        Form form = form(tabs);
        name.setValue("Bo");
        form.reset();
        assertThat(name.getValue()).isEqualTo("Ann");
        assertThat(box.getValue()).isTrue();
    }

    static class FullName extends AbstractCompositeField<Div, FullName, String> implements HasValidator<String> {
        final TextField first = new TextField();
        final TextField last = new TextField();

        FullName() {
            super("");
            getContent().add(first, last);
            List.of(first, last).forEach(part -> part.addValueChangeListener(event -> setModelValue(joined(), false)));
        }

        private String joined() {
            return first.isEmpty() || last.isEmpty() ? "" : first.getValue() + " " + last.getValue();
        }

        @Override
        protected void setPresentationValue(String value) {
            String[] parts = value.isEmpty() ? new String[] {"", ""} : value.split(" ", 2);
            first.setValue(parts[0]);
            last.setValue(parts[1]);
        }

        @Override
        public Validator<String> getDefaultValidator() {
            return Validator.from(value -> !value.contains("?"), "No questions");
        }
    }

    @Test
    void aCompositeFieldIsValidatedAndReset() {
        FullName name = new FullName();
        Form form = form(name);
        name.setRequiredIndicatorVisible(true);
        name.first.setValue("Half");
        form.submit();
        name.last.setValue("?");
        form.submit();
        assertThat(submits).isEmpty();
        assertThat(form.getElement().getTextRecursively()).isEqualTo("No questions");
        form.reset();
        assertThat(name.getValue() + name.first.getValue() + name.last.getValue())
                .isEmpty();
        assertThat(form.getElement().getTextRecursively()).isEmpty();
    }

    @Test
    void theBoxesInsideAGroupAreTheGroupsOwn() {
        CheckboxGroup<String> group = new CheckboxGroup<>("", "a", "b");
        Binder<Holder<Set<String>>> binder = new Binder<>();
        binder.bind(group, Holder::get, Holder::set);
        Form form = form(group);
        form.setBinder(binder);
        binder.readBean(new Holder<>(Set.of("a")));
        var events = eventsOf((HasValue<?, ?>) group.getChildren().findFirst().orElseThrow());
        form.reset();
        assertThat(group.getValue()).containsExactly("a");
        assertThat(events).isEmpty();
    }

    @Test
    void aSubmitNeedsNoBrowser() {
        TextField name = new TextField("", "Ann", "");
        name.getElement().setAttribute("name", "name");
        ComboBox<String> city = new ComboBox<>();
        city.getElement().setAttribute("name", "city");
        Form form = form(new Html("<p>Plain <b>text</b></p>"), name, city);
        form.submit();
        new FormTester(form).submit();
        assertThat(submits)
                .extracting(event -> event.getValues().get("name", String.class))
                .containsExactly("Ann", "Ann");
    }

    @Test
    void enterActsLikeTheSubmitButton() {
        Button save = new Button();
        save.setDisableOnClick(true);
        Form form = form(save);
        form.addSubmitButton(save);
        new FormTester(form).submit();
        new FormTester(form).submit();
        assertThat(submits).hasSize(1);
        assertThat(save.isEnabled()).isFalse();
        form.submit();
        assertThat(submits).hasSize(2);
    }

    @Test
    void aFieldsOwnMessageWins() {
        TextField name = new TextField();
        name.setRequired(true);
        name.setI18n(new TextField.TextFieldI18n()
                .setRequiredErrorMessage("Nimi puuttuu")
                .setMinLengthErrorMessage("Lyhyt"));
        name.setMinLength(2);
        Form form = form(name);
        form.submit();
        assertThat(name.getErrorMessage()).isEqualTo("Nimi puuttuu");
        name.setValue("A");
        assertThat(name.getErrorMessage()).isEqualTo("Lyhyt");
        assertThat(name.isInvalid()).isTrue();
        name.setValue("Ann");
        assertThat(name.isInvalid()).isFalse();
    }

    @Test
    void aFieldOnAnUnopenedTabSubmitsWhatItsSignalHasNow() {
        ValueSignal<String> text = new ValueSignal<>("old");
        ValueSignal<Set<String>> ticks = new ValueSignal<>(Set.of("a"));
        TextField name = new TextField();
        name.bindValue(text, null);
        Checklist<String> list = new Checklist<>("", "a", "b");
        list.bindValue(ticks, ticks::set);
        TabSheet tabs = new TabSheet();
        tabs.add("Shown", new Div());
        tabs.add("Never opened", new Div(name, list));
        Form form = form(tabs);
        form.setFieldName(name, "name");
        form.setFieldName(list, "list");
        text.set("new");
        ticks.set(Set.of("b"));
        form.submit();
        assertThat(submits.getFirst().getValues()).hasToString("{name=[new], list=[b]}");
    }

    @Test
    void aBeanHearsOfADeletedItemBeforeASubmitInTheSameRequest() {
        Checklist<String> list = new Checklist<>("", "a", "b");
        Holder<Set<String>> bean = new Holder<>(Set.of("a", "b"));
        Binder<Holder<Set<String>>> binder = new Binder<>();
        binder.bind(list, Holder::get, Holder::set);
        binder.setBean(bean);
        Form form = form(list);
        list.setItems("a");
        form.submit();
        assertThat(bean.value).containsExactly("a");
    }
}
