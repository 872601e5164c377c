package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import com.vaadin.flow.component.Html;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.ModalityMode;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.demo.stage.Network;
import org.vaadin.addons.formwork.form.Form;
import org.vaadin.addons.formwork.form.SubmitEvent;

@org.junit.jupiter.api.Tag(BrowserTest.FIREFOX)
class FormIT extends OrderFormTest {
    @Test
    void enterGivesAListenerTypedValuesWithoutAPageLoad() {
        show(form);
        page.evaluate("window.samePage = true");
        fillIn();
        keys("{Enter}");
        assertThat(onlySubmit().get("delivery", LocalDate.class)).isEqualTo(LocalDate.of(2026, 3, 5));
        assertThat(onlySubmit().getAll("topping", String.class)).containsExactly("Basil");
        assertThat(onlySubmit().get("terms", Boolean.class)).isTrue();
        assertThat(submits.getFirst().isFromClient()).isTrue();
        assertThat(page.evaluate("window.samePage")).isEqualTo(true);
    }

    @ParameterizedTest
    @EnumSource
    void anActionGetsTheValuesWithTheButtonAndHiddenOnes(Form.Method method) {
        Checkbox invisible = new Checkbox(true);
        invisible.setName("invisible");
        form.setAction("echo");
        form.setMethod(method);
        form.setHiddenValue("token", "t");
        form.add(invisible, new Html("<button name=via value=save>Save</button>"));
        show(form);
        server(() -> invisible.setVisible(false));
        fillIn();
        role(AriaRole.BUTTON, "Save").click();
        expect(page.locator("#echo")).hasText(method + " terms=on&topping=Basil&delivery=2026-03-05&token=t&via=save");
    }

    @Test
    void anInvalidFieldOrAListenerStopsTheAction() {
        form.setAction("echo");
        form.addSubmitListener(SubmitEvent::cancelAction);
        delivery.setMax(LocalDate.of(2026, 1, 1));
        show(form);
        fillIn();
        keys("{Enter}");
        expect(error()).hasText("Spätestens 01.01.2026 ist erlaubt");
        expect(segment(2)).isFocused();
        keys("1.1.26{Enter}");
        assertThat(onlySubmit().getTexts("delivery")).containsExactly("2026-01-01");
        assertThat(page.url()).endsWith("/stage");
    }

    @Test
    void otherControlsTakePart() {
        TextField name = new TextField("Name", "Ann", "");
        name.getElement().setProperty("name", "name");
        form.add(
                name,
                new Html("<input name=note aria-label=Note value=first required>"),
                new Html("<button type=reset>Reset</button>"));
        show(form);
        role(AriaRole.TEXTBOX, "Note").clear();
        keys("{Enter}");
        keys("typed");
        role(AriaRole.TEXTBOX, "Name").click();
        keys("{End}e{Enter}");
        assertThat(onlySubmit().getTexts("name")).containsExactly("Anne");
        assertThat(onlySubmit().getTexts("note")).containsExactly("typed");

        for (int reset = 0; reset < 2; reset++) {
            role(AriaRole.BUTTON, "Reset").click();
            assertThat(formData()).isEqualTo("delivery=&name=Ann&note=first");
        }
        server(form::submit);
        page.waitForCondition(() -> submits.size() == 2);
        assertThat(submits.getLast().isFromClient()).isFalse();
        assertThat(submits.getLast().getValues().getTexts("note")).containsExactly("first");
    }

    @Test
    void enterInVaadinsFieldSubmitsWhatWasJustTyped() {
        TextField name = new TextField("Name");
        name.setRequired(true);
        List<String> seen = new CopyOnWriteArrayList<>();
        form.add(name);
        form.addSubmitListener(event -> seen.add(name.getValue()));
        show(form);
        role(AriaRole.TEXTBOX, "Name").click();
        keys("Ann{Enter}");
        idle();
        assertThat(seen).containsExactly("Ann");
    }

    @Test
    void theActionGetsAValueThatAListenerSet() {
        form.setAction("echo");
        form.addSubmitListener(event -> toppings.select("Chili"));
        show(form);
        leaveByServer(form::submit);
        expect(page.locator("#echo")).hasText("POST topping=Chili&delivery=");
    }

    @Test
    void resetKeepsFlowsPlainInputInStep() {
        Input plain = new Input();
        plain.setValue("Ann");
        plain.setId("plain");
        form.add(plain);
        show(form);
        server(form::reset);
        expect(page.locator("#plain")).hasValue("Ann");
    }

    @Test
    void anEnterShortcutDoesNotSubmitTwice() {
        Button send = new Button("Send");
        form.add(send);
        form.addSubmitButton(send);
        send.addClickShortcut(Key.ENTER);
        show(form);
        fillIn();
        keys("{Enter}");
        assertThat(onlySubmit().getTexts("delivery")).containsExactly("2026-03-05");
    }

    @Test
    void aValueSetRightAfterAResetStays() {
        show(form);
        server(() -> {
            form.reset();
            terms.setValue(true);
        });
        assertThat(formData()).isEqualTo("terms=on&delivery=");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFormWithAnIdKnowsItsFieldsInsideAndOutside(boolean inDialog) {
        form.setId("order");
        Checkbox outside = new Checkbox("Outside", true);
        outside.setName("outside");
        outside.setFormId("order");
        terms.setRequired(true);
        Dialog dialog = new Dialog();
        dialog.setModality(ModalityMode.MODELESS);
        show(outside, inDialog ? new Div() : form);
        if (inDialog) {
            server(() -> {
                dialog.add(form);
                dialog.open();
            });
        }
        try {
            segment(0).click();
            keys("5.3.26{Enter}");
            expect(box("I accept the terms")).isFocused();
            assertThat(submits).isEmpty();
            keys(" {Enter}");
            assertThat(onlySubmit().get("delivery", LocalDate.class)).isEqualTo(LocalDate.of(2026, 3, 5));
            assertThat(onlySubmit().get("outside", Boolean.class)).isTrue();
        } finally {
            server(dialog::close);
        }
    }

    private void showPlainFormThatWasRefused() {
        HtmlContainer plain = new HtmlContainer("form", delivery);
        delivery.setRequired(true);
        delivery.setMin(LocalDate.of(2027, 1, 1));
        show(plain);
        page.evaluate("""
            () => {
              window.posted = [];
              document.querySelector('form').onsubmit = event => !posted.push(new FormData(event.target).get('delivery'));
            }""");
        segment(0).press("Enter");
        expect(error()).isVisible();
    }

    @ParameterizedTest
    @EnumSource(names = {"EAGER", "ON_BLUR"})
    void aPlainFormPostsACorrectionOnceTheServerHasTakenBackItsError(ValueChangeMode mode) {
        delivery.setValueChangeMode(mode);
        showPlainFormThatWasRefused();
        keys("25122026{Enter}");
        expect(error()).containsText("2027");
        idle();
        Network.hold();
        keys("{Backspace}7{Enter}");
        assertThat(page.evaluate("posted")).isEqualTo(List.of());
        Network.restore();
        page.waitForFunction("posted.length");
        idle();
        assertThat(page.evaluate("posted")).isEqualTo(List.of("2027-12-25"));
    }

    @Test
    void aHeldSubmitKeepsItsButton() {
        showPlainFormThatWasRefused();
        page.evaluate("""
            () => {
              const form = document.querySelector('form');
              form.append(Object.assign(document.createElement('button'), { name: 'go', textContent: 'Go' }));
              form.addEventListener('submit', event => posted.push(event.submitter.name));
            }""");
        keys("251227");
        idle();
        Network.hold();
        role(AriaRole.BUTTON, "Go").click();
        Network.restore();
        page.waitForFunction("posted.length");
        assertThat(page.evaluate("posted")).isEqualTo(List.of("2027-12-25", "go"));
    }

    @Test
    void aCorrectionThatBreaksALimitIsNotPosted() {
        showPlainFormThatWasRefused();
        keys("251225{Enter}");
        expect(error()).containsText("2027");
        idle();
        assertThat(page.evaluate("posted")).isEqualTo(List.of());
    }

    @Test
    void aHeldSubmitIsDroppedWhenTheUserEditsOn() {
        showPlainFormThatWasRefused();
        Network.hold();
        keys("25122027{Enter}{ArrowUp}");
        Network.restore();
        expect(error()).hasCount(0);
        idle();
        assertThat(page.evaluate("posted")).isEqualTo(List.of());
    }

    @Test
    void andWhenTheFormIsReset() {
        showPlainFormThatWasRefused();
        Network.hold();
        keys("25122027{Enter}");
        page.evaluate("document.querySelector('form').reset()");
        Network.restore();
        expectScreen("|||");
        settleStyles();
        idle();
        expect(error()).hasCount(0);
        assertThat(page.evaluate("posted")).isEqualTo(List.of());
    }

    @Test
    void aPlainFormIsStoppedByAnErrorThatStaysTheSame() {
        delivery.setErrorMessage("One message for all");
        showPlainFormThatWasRefused();
        keys("25122026");
        idle();
        Network.hold();
        keys("{Enter}");
        keys("{Control+a}25122026{Enter}");
        Network.restore();
        idle();
        assertThat(page.evaluate("posted")).isEqualTo(List.of());
    }

    @Test
    void aPlainFormIsStoppedAndSubmittedToo() {
        HtmlContainer plain = new HtmlContainer("form");
        plain.getElement().setAttribute("action", "echo");
        plain.add(terms, delivery);
        terms.setRequired(true);
        show(plain);
        segment(0).click();
        keys("5.3.26{Enter}");
        expect(error()).hasText("This field is required");
        expect(box("I accept the terms")).isFocused();
        keys(" ");
        expect(error()).hasCount(0);
        keys("{Enter}");
        expect(page.locator("#echo")).hasText("GET terms=on&delivery=2026-03-05");
    }
}
