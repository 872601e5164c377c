package org.vaadin.addons.formwork.form;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.ErrorLevel;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinderVerdictTest extends EditorTest {

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void validatingLeavesABufferedBinderUnchanged(boolean withBinder) {
        form.setBinder(withBinder ? binder : null);
        binder.readBean(ada);
        show(form).submit();
        assertThat(from.validate()).isTrue();
        from.setMin(LocalDate.of(2020, 1, 1));
        assertThat(from.isInvalid()).isTrue();
        assertThat(submits).hasSize(1);
        assertThat(binder.hasChanges()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void validatingRunsNoSetter(boolean withBinder) {
        form.setBinder(withBinder ? binder : null);
        binder.setBean(ada);
        ada.from = LocalDate.of(1980, 1, 1);
        show(form).submit();
        from.validate();
        from.setMin(LocalDate.of(2020, 1, 1));
        from.setMin(null);
        assertThat(submits).hasSize(1);
        assertThat(ada.writes).isZero();
    }

    @Test
    void anEditThatWasHeldBackReachesTheBeanOnceItIsAllowed() {
        binder.setBean(ada);
        form.setBinder(binder);
        from.setMin(ada.from);
        show(form);
        from.setValue(LocalDate.of(1999, 1, 1));
        from.setMin(null);
        assertThat(ada.from).isEqualTo(LocalDate.of(1999, 1, 1));

        name.clear();
        active.setValue(true);
        name.setRequiredIndicatorVisible(false);
        form.submit();
        assertThat(submits).hasSize(1);
        assertThat(ada).hasToString(screen());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theLastStatusAfterARefusalHasErrors(boolean withBinder) {
        form.setBinder(withBinder ? binder : null);
        binder.readBean(new Person());
        show(form).submit();
        assertThat(submits).isEmpty();
        assertThat(statuses.getLast().hasValidationErrors()).isTrue();
        assertThat(name.getErrorMessage()).isEqualTo("Name it");
    }

    @Test
    void aBufferedBeanValidatorStopsItAndTheBinderKeepsItsChanges() {
        form.setBinder(binder, Person::new);
        binder.readBean(ada);
        show(form);
        from.setValue(bob.from);
        form.submit();
        assertThat(submits).isEmpty();
        assertThat(statuses.getLast().hasValidationErrors()).isTrue();
        assertThat(form.getElement().getTextRecursively()).isEqualTo("From is before to");

        to.setValue(bob.to);
        List<Integer> changes = new ArrayList<>();
        binder.addStatusChangeListener(
                event -> changes.add(binder.getChangedBindings().size()));
        form.submit();
        assertThat(submits).hasSize(1);
        assertThat(changes.getLast()).isEqualTo(2);
        assertThat(ada.writes).isZero();
        assertThat(form.getElement().getTextRecursively()).isEmpty();
    }

    @Test
    void aBeanErrorThatTheApplicationShowsIsNotShownTwice() {
        Span label = new Span();
        binder.setStatusLabel(label);
        form.setBinder(binder);
        binder.setBean(ada);
        from.setValue(bob.from);
        show(form).submit();
        assertThat(submits).isEmpty();
        assertThat(label.getText()).isEqualTo("From is before to");
        assertThat(form.getElement().getTextRecursively()).isEmpty();
    }

    @Test
    void aRecordsValidatorStopsItWithoutADraft() {
        binder.getFields().toList().forEach(binder::removeBinding);
        Binder<ResetTest.Row> rows = new Binder<>(ResetTest.Row.class);
        rows.bind(name, "name");
        rows.bind(from, "from");
        rows.withValidator(row -> row.from() != null || row.name().isEmpty(), "Since when?");
        form.setBinder(rows);
        name.setValue("Ada");
        show(form).submit();
        assertThat(submits).isEmpty();
        from.setValue(ada.from);
        form.submit();
        assertThat(submits).hasSize(1);
        assertThat(rows.getChangedBindings()).hasSize(2);
    }

    @Test
    void aWarningShowsAndDoesNotBlock() {
        binder.forField(name)
                .withValidator(text -> false, "Odd name", ErrorLevel.WARNING)
                .bind(person -> person.name, Person::setName);
        binder.forField(from)
                .withValidator(day -> false, "Long ago", ErrorLevel.WARNING)
                .bind(person -> person.from, Person::setFrom);
        binder.readBean(ada);
        show(form).submit();
        form.setBinder(binder);
        form.submit();
        assertThat(submits).hasSize(2);
        assertThat(from.getErrorMessage()).isEqualTo("Long ago");

        from.clear();
        from.setRequired(true);
        form.submit();
        assertThat(submits).hasSize(2);
        assertThat(from.isInvalid()).isTrue();
        assertThat(from.getErrorMessage()).isEqualTo("This field is required");
    }
}
