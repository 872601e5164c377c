package org.vaadin.addons.formwork.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.testing.FormTester;

class SubmitHandlerTest extends EditorTest {
    private final List<SubmitRefusedEvent> refusals = new ArrayList<>();
    private Button save;

    @BeforeEach
    void open() {
        save = new Button("Save");
        save.setDisableOnClick(true);
        form.add(save);
        form.addSubmitButton(save);
        form.setFieldName(name, "name");
        form.setFieldName(from, "from");
        form.setBinder(binder);
        form.addSubmitRefusedListener(refusals::add);
        binder.readBean(ada);
        show(form);
    }

    private String formError() {
        return form.getElement().getTextRecursively().replace("Save", "");
    }

    @Test
    void aRefusalShowsOnItsFieldsUntilTheyChange() {
        form.addSubmitListener(event -> {
            event.refuse("name", "That name is taken");
            event.refuse("from", "Not then");
        });
        form.addSubmitListener(submits::add);
        test(save).click();
        assertThat(submits).as("only the listener before the refusal").hasSize(1);
        assertThat(List.of(name.isInvalid(), from.isInvalid(), save.isEnabled()))
                .containsOnly(true);
        assertThat(name.getErrorMessage()).isEqualTo("That name is taken");
        assertThat(from.getErrorMessage()).isEqualTo("Not then");
        assertThat(refusals.getFirst().getInvalidFields()).containsExactly(name, from);

        name.clear();
        assertThat(name.getErrorMessage()).isEqualTo("Name it");
        assertThat(name.isInvalid()).isTrue();
        from.setValue(LocalDate.of(2000, 1, 1));
        assertThat(from.isInvalid()).isFalse();
    }

    @Test
    void aRefusalNeverBlocksTheNextTryAndGoesWithTheRecord() {
        form.addSubmitListener(event -> {
            event.refuse(from, "Not then");
            event.refuse("<b>Try later</b>");
        });
        form.submit();
        form.submit();
        assertThat(submits).hasSize(2);
        assertThat(formError()).isEqualTo("<b>Try later</b>");
        assertThat(refusals.getLast().getMessage()).hasValue("<b>Try later</b>");
        binder.readBean(bob);
        assertThat(formError()).isEmpty();
        assertThat(from.isInvalid()).isFalse();
        assertThat(from.getErrorMessage()).isEmpty();
    }

    @Test
    void validationRefusesInTheSameWay() {
        name.clear();
        new FormTester(form).submit();
        assertThat(refusals).hasSize(1);
        assertThat(refusals.getFirst().isFromClient()).isTrue();
        assertThat(refusals.getFirst().getInvalidFields()).containsExactly(name);
        assertThat(save.isEnabled()).isTrue();
    }

    @Test
    void aListenerThatFailsLeavesTheFormUsable() {
        form.addSubmitListener(event -> {
            event.defer();
            event.refuse("nmae", "Taken");
        });
        assertThatThrownBy(save::click).hasMessage("The form has no field named \"nmae\".");
        assertThat(save.isEnabled()).isTrue();
        assertThat(form.pendingSignal().peek()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDeferredSubmitIsPendingAndHoldsOffOthers(boolean accepted) {
        Span state = show(new Span());
        state.bindText(form.pendingSignal().map(String::valueOf));
        form.addSubmitListener(SubmitEvent::defer);
        test(save).click();
        form.submit();
        new FormTester(form).submit();
        assertThat(submits).hasSize(1);
        assertThat(state.getText()).isEqualTo("true");
        assertThat(form.getElement().getAttribute("aria-busy")).isEqualTo("true");

        if (!accepted) {
            submits.getFirst().refuse("name", "Taken");
        }
        submits.getFirst().complete();
        assertThat(state.getText()).isEqualTo("false");
        assertThat(form.getElement().hasAttribute("aria-busy")).isFalse();
        assertThat(refusals).hasSize(accepted ? 0 : 1);
        assertThat(save.isEnabled()).isEqualTo(!accepted);
        form.submit();
        assertThat(submits).hasSize(2);
    }

    @Test
    void anAcceptedSubmitCannotBeRefusedLater() {
        form.submit();
        assertThatThrownBy(() -> submits.getFirst().refuse("Too late")).hasMessageContaining("defer()");
        assertThatThrownBy(() -> submits.getFirst().defer()).hasMessageContaining("inside a submit listener");
    }

    @Test
    void aLateRefusalMarksNoFieldOfAnotherRecord() {
        form.addSubmitListener(SubmitEvent::defer);
        form.submit();
        binder.readBean(bob);
        submits.getFirst().refuse(name, "Ada is taken");
        assertThat(name.isInvalid()).isFalse();
        assertThat(formError()).isEqualTo("Ada is taken");
    }

    @Test
    void aButtonThatIsAddedTwiceSubmitsOnce() {
        form.addSubmitButton(save);
        test(save).click();
        assertThat(submits).hasSize(1);
    }

    @Test
    void anErrorInAClosedDialogIsShownOnTheForm() {
        TextField hidden = new TextField();
        hidden.setRequired(true);
        form.add(new Dialog(hidden));
        form.submit();
        assertThat(refusals.getFirst().getMessage()).hasValue("This field is required");
    }
}
