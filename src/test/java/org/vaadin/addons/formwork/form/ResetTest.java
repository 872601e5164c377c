package org.vaadin.addons.formwork.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.signals.local.ValueSignal;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInputGroup;

public class ResetTest extends EditorTest {

    private void open(boolean withBinder) {
        if (withBinder) {
            form.setBinder(binder);
        }
        show(form);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void returnsToTheBeanLastSet(boolean withBinder) {
        binder.setBean(ada);
        open(withBinder);
        binder.setBean(bob);
        editAll();
        form.reset();
        assertThat(screen()).isEqualTo(BOB);
        assertThat(bob).hasToString(BOB);
        assertThat(ada).hasToString(ADA);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void returnsToTheBeanLastReadWithNoChanges(boolean withBinder) {
        binder.readBean(ada);
        open(withBinder);
        binder.readBean(bob);
        editAll();
        List<Boolean> changes = new ArrayList<>();
        binder.addStatusChangeListener(event -> changes.add(binder.hasChanges()));
        form.reset();
        assertThat(screen()).isEqualTo(BOB);
        assertThat(binder.hasChanges()).isFalse();
        assertThat(changes.getLast()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noticesAReadThatChangesNothingOnScreen(boolean withBinder) {
        binder.readBean(ada);
        open(withBinder);
        name.setValue(bob.name);
        to.setValue(bob.to);
        from.setValue(bob.from);
        active.setValue(bob.active);
        binder.readBean(bob);
        form.reset();
        assertThat(screen()).isEqualTo(BOB);
    }

    @Test
    void aReusedDialogReturnsToItsRecordAlsoWhenReopenedWithEdits() {
        form.setBinder(binder);
        for (Person person : List.of(ada, bob)) {
            String before = person.toString();
            binder.setBean(person);
            show(form);
            editAll();
            form.removeFromParent();
            show(form).reset();
            form.removeFromParent();
            assertThat(person).hasToString(before);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void afterNullItEmptiesTheFormAlsoOnceThatWasSaved(boolean changeDetection) {
        binder.setChangeDetectionEnabled(changeDetection);
        binder.readBean(ada);
        open(true);
        binder.readBean(null);
        editAll();
        assertThat(binder.writeBeanIfValid(new Person())).isTrue();
        form.reset();
        assertThat(screen()).isEqualTo(" null null false");
        assertThat(name.isInvalid()).isFalse();
        assertThat(binder.hasChanges()).isFalse();
    }

    @Test
    void noticesANullThatFlowDoesNotAnnounce() {
        binder.removeBinding(name);
        binder.readBean(bob);
        open(true);
        binder.getFields().forEach(HasValue::clear);
        assertThat(binder.writeBeanIfValid(bob)).isTrue();
        binder.readBean(null);
        form.reset();
        assertThat(screen()).isEqualTo(" null null false");
    }

    public record Row(String name, LocalDate from) {}

    @Test
    void returnsToTheRecordLastRead() {
        binder.getFields().toList().forEach(binder::removeBinding);
        Binder<Row> rows = new Binder<>(Row.class);
        rows.bind(name, "name");
        rows.bind(from, "from");
        form.setBinder(rows);
        rows.readRecord(new Row("Ada", ada.from));
        show(form);
        rows.readRecord(new Row("Bob", bob.from));
        editAll();
        form.reset();
        assertThat(screen()).startsWith("Bob 2002-01-01");
        assertThat(rows.hasChanges()).isFalse();
    }

    @Test
    void aNewBeanGetsItsEmptyRequiredValueBack() {
        Person fresh = new Person();
        binder.setBean(fresh);
        open(true);
        editAll();
        name.clear();
        form.reset();
        assertThat(fresh).hasToString(" null null false");
        assertThat(name.isInvalid()).isFalse();
        assertThat(binder.isValidatorsDisabled()).isFalse();
    }

    @Test
    void anInvalidEditOutsideTheFormStaysOutOfTheBean() {
        binder.setBean(ada);
        form.remove(name);
        open(true);
        active.setValue(true);
        name.clear();
        form.reset();
        assertThat(ada).hasToString(ADA);
        assertThat(binder.getChangedBindings())
                .extracting(binding -> (Object) binding.getField())
                .containsExactly(name);
    }

    @Test
    void aFieldByItselfReturnsToTheBeanLastSet() {
        binder.setBean(ada);
        show(from);
        binder.setBean(bob);
        from.setValue(LocalDate.of(1999, 1, 1));
        from.reset();
        assertThat(bob).hasToString(BOB);
    }

    @Test
    void aFieldThatIsFilledByHandFollowsTheRecordToo() {
        TextField notes = new TextField("", "About Ada", "");
        form.add(notes);
        binder.readBean(ada);
        open(true);
        binder.readBean(bob);
        notes.setValue("About Bob");
        roundTrip();
        notes.setValue("Edited");
        form.reset();
        assertThat(notes.getValue()).isEqualTo("About Bob");
    }

    @Test
    void aBinderThatTheFormMeetsLateLosesNothingToIt() {
        TextField late = new TextField("", "Ada", "");
        Form other = show(new Form(late));
        Binder<Person> unknown = new Binder<>();
        unknown.forField(late).bind(person -> person.name, Person::setName);
        unknown.setBean(bob);
        other.reset();
        assertThat(bob.name).isEqualTo("Bob");
    }

    @Test
    void anInitialValueWinsAndIsThenAChange() {
        from.setInitialValue(LocalDate.of(1990, 1, 1));
        open(true);
        binder.readBean(bob);
        form.reset();
        assertThat(from.getValue()).isEqualTo(LocalDate.of(1990, 1, 1));
        assertThat(binder.getChangedBindings()).hasSize(1);
    }

    @Test
    void withoutABinderItReturnsToTheLastAttach() {
        binder.getFields().toList().forEach(binder::removeBinding);
        for (Person person : List.of(ada, bob)) {
            name.setValue(person.name);
            from.setValue(person.from);
            show(form);
            editAll();
            form.reset();
            assertThat(screen()).startsWith(person.name + " " + person.from);
            form.removeFromParent();
        }
    }

    @Test
    void rememberedValuesTakeThePlaceOfThoseRead() {
        binder.readBean(ada);
        open(true);
        editAll();
        String saved = screen();
        assertThat(binder.writeBeanIfValid(ada)).isTrue();
        form.rememberValues();
        name.clear();
        form.reset();
        assertThat(screen()).isEqualTo(saved);
        assertThat(binder.hasChanges()).isFalse();
    }

    @Test
    void aRestoredSessionStillFollowsItsBinder() {
        TextField text = new TextField();
        Binder<Holder<String>> own = new Binder<>();
        own.bind(text, Holder::get, Holder::set);
        Form stored = new Form(text);
        stored.setBinder(own);
        own.readBean(new Holder<>("Ada"));
        record Editor(Form form, Binder<Holder<String>> binder, TextField text) implements Serializable {}
        Editor copy = restored(new Editor(stored, own, text));
        copy.binder().readBean(new Holder<>("Bob"));
        copy.text().setValue("Edited");
        copy.form().reset();
        assertThat(copy.text().getValue()).isEqualTo("Bob");
        assertThat(copy.binder().hasChanges()).isFalse();
    }

    @Test
    void passesOverAOneWayBindingAndFinishesAfterAFailure() {
        TextField computed = new TextField();
        ValueSignal<String> signal = new ValueSignal<>("a");
        computed.bindValue(signal, null);
        form.addComponentAsFirst(computed);
        binder.readBean(ada);
        open(true);
        signal.set("b");
        editAll();
        form.reset();
        assertThat(screen()).isEqualTo(ADA);
        assertThat(computed.getValue()).isEqualTo("b");

        editAll();
        name.addValueChangeListener(event -> {
            throw new IllegalStateException("A listener's own");
        });
        assertThatThrownBy(form::reset).hasMessage("A listener's own");
        assertThat(screen()).isEqualTo(ADA);
    }

    @Test
    void aFieldThatALaterOneClearsIsRestoredAgain() {
        binder.readBean(ada);
        open(true);
        editAll();
        active.addValueChangeListener(event -> name.clear());
        form.reset();
        assertThat(screen()).isEqualTo(ADA);
        assertThat(binder.hasChanges()).isFalse();
    }

    @Test
    void aFieldThatIsBoundAgainReturnsToWhatItThenRead() {
        binder.setBean(ada);
        open(true);
        binder.removeBinding(name);
        binder.setBean(bob);
        binder.bind(name, person -> person.name, Person::setName);
        form.reset();
        assertThat(bob).hasToString(BOB);
    }

    @Test
    void aFieldThatALaterOneUnlocksIsRestored() {
        active.addValueChangeListener(event -> name.setReadOnly(event.getValue()));
        binder.setBean(ada);
        open(true);
        editAll();
        form.reset();
        assertThat(ada).hasToString(ADA);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aGroupWhoseEntriesAreBoundReturnsToTheBeanLastRead(boolean buffered) {
        DateInputGroup group = new DateInputGroup();
        Binder<Person> entries = new Binder<>();
        entries.forField(group.addEntry("From"))
                .withValidator(day -> day.getYear() < 2020, "Late")
                .bind(person -> person.from, Person::setFrom);
        entries.bind(group.addEntry("To"), person -> person.to, Person::setTo);
        Consumer<Person> read = buffered ? entries::readBean : entries::setBean;
        read.accept(ada);
        Form other = show(new Form(group));
        other.addSubmitListener(submits::add);
        read.accept(bob);
        other.submit();
        assertThat(entries.hasChanges()).isFalse();
        group.setValue(List.of(LocalDate.of(2030, 1, 1), LocalDate.of(2031, 1, 1)));
        other.submit();
        other.reset();
        assertThat(submits).hasSize(1);
        assertThat(group.getValue()).containsExactly(LocalDate.of(2002, 1, 1), LocalDate.of(2002, 12, 31));
        assertThat(bob).hasToString(BOB);
        assertThat(entries.hasChanges()).isFalse();
        assertThat(group.isInvalid()).isFalse();
    }

    @Test
    void aListWhoseItemsALaterFieldDecidesGetsItsTicksBack() {
        Checklist<String> cities = new Checklist<>("", "Oulu");
        cities.select("Oulu");
        Select<String> country = new Select<>("", List.of("FI", "SE"));
        country.setValue("FI");
        country.addValueChangeListener(event -> cities.setItems(event.getValue().equals("FI") ? "Oulu" : "Lund"));
        Form other = show(new Form(cities, country));
        country.setValue("SE");
        roundTrip();
        other.reset();
        assertThat(cities.getValue()).containsExactly("Oulu");
    }
}
