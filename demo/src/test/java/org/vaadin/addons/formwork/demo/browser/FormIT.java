package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.vaadin.flow.component.FocusOption;
import com.vaadin.flow.component.Html;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.ModalityMode;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.demo.stage.Network;
import org.vaadin.addons.formwork.form.Form;
import org.vaadin.addons.formwork.form.FormValues;
import org.vaadin.addons.formwork.form.SubmitEvent;

@org.junit.jupiter.api.Tag(BrowserTest.FIREFOX)
class FormIT extends BrowserTest {
    private final Checkbox terms = new Checkbox("I accept the terms");
    private final Checklist<String> toppings = new Checklist<>("Toppings", "Olives", "Basil", "Chili");
    private final DateInput delivery = new DateInput("Delivery date");
    private final Form form = new Form(terms, toppings, delivery);
    private final List<SubmitEvent> submits = new CopyOnWriteArrayList<>();

    @BeforeEach
    void nameFields() {
        terms.setName("terms");
        toppings.setName("topping");
        delivery.setLocale(Locale.GERMANY);
        delivery.setFormat("dd.MM.yyyy");
        delivery.setName("delivery");
        form.addSubmitListener(submits::add);
    }

    private void fillIn() {
        box("I accept the terms").click();
        box("Basil").click();
        segment(0).click();
        keys("5.3.26");
    }

    private FormValues onlySubmit() {
        idle();
        assertThat(submits).hasSize(1);
        return submits.getFirst().getValues();
    }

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

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRefusalLeavesTheFocusWhereItIsInTheInvalidField(boolean plain) {
        show(plain ? new HtmlContainer("form", delivery) : form);
        segment(0).click();
        keys("2512{Enter}");
        expect(error()).hasText("Jahr fehlt");
        idle();
        settleStyles();
        keys("2027");
        expectScreen((plain ? "" : "_____") + "25|12|2027|");
    }

    @Test
    void aDateThatIsTypedAnewAfterARefusalIsSavedAsTyped() {
        show(form);
        segment(0).click();
        server(() -> delivery.setMax(LocalDate.of(2027, 12, 31)));
        keys("25122029{Enter}");
        expect(error()).isVisible();
        keys("25122027{Enter}");
        assertThat(onlySubmit().getTexts("delivery")).containsExactly("2027-12-25");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLateRefusalDoesNotTakeTheFocusFromSomeoneTyping(boolean forVaadinsField) {
        TextField name = new TextField("Name");
        new Binder<String>().forField(name).asRequired().bind(text -> text, (text, next) -> {});
        terms.setRequired(!forVaadinsField);
        form.add(forVaadinsField ? name : new Div());
        show(form);
        segment(0).click();
        idle();
        Network.hold();
        keys("{Enter}251");
        Network.restore();
        expect(page.locator(":is(fw-checkbox, vaadin-text-field)[invalid]")).hasCount(1);
        settleStyles();
        keys("22027");
        expectScreen("_____25|12|2027|");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ArrowUp}",
                "{Tab}",
                "{Shift+Tab}{Shift+Tab} ",
                "a click",
                "{Control+a}",
                "{Control+ArrowLeft}",
                "2{Shift}",
                "2{Control+c}"
            })
    void norFromSomeoneWhoHasGoneOnInAnotherWay(String how) {
        terms.setRequired(true);
        show(form);
        segment(0).click();
        idle();
        Network.hold();
        keys("{Enter}");
        if (how.equals("a click")) {
            segment(1).click();
        } else {
            keys(how);
        }
        page.evaluate("window.chosen = document.activeElement");
        Network.restore();
        expect(page.locator("fw-checkbox[invalid]")).hasCount(1);
        idle();
        settleStyles();
        assertThat(page.evaluate("chosen === document.activeElement")).isEqualTo(true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{Control+a}", "{Control+ArrowLeft}", "{Escape}", "{Control+m}"})
    void norDuringASlowSaveWhateverTheLastKeyWas(String last) {
        TextField name = new TextField("Name");
        form.add(name);
        form.addSubmitListener(SubmitEvent::defer);
        show(form);
        segment(0).press("Enter");
        idle();
        role(AriaRole.TEXTBOX, "Name").click();
        keys("Ada" + last);
        server(() -> submits.getFirst().refuse(delivery, "Taken"));
        expect(error()).hasText("Taken");
        settleStyles();
        expect(role(AriaRole.TEXTBOX, "Name")).isFocused();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fw-date-input label",
                "fw-date-input [part~=toggle-button]",
                "vaadin-select-value-button",
                "vaadin-combo-box [part~=toggle-button]"
            })
    void norAfterAClickOnAnyPartOfAField(String selector) {
        delivery.setCalendarButtonVisible(true);
        form.add(new Select<>("Size", "S", "M"), new ComboBox<>("City", "Oslo", "Rome"));
        form.addSubmitListener(SubmitEvent::defer);
        show(form);
        box("I accept the terms").press("Enter");
        idle();
        page.locator(selector).click();
        server(() -> submits.getFirst().refuse(terms, "Not yet"));
        expect(page.locator("fw-checkbox[invalid]")).hasCount(1);
        settleStyles();
        expect(page.locator("fw-checkbox:focus-within")).hasCount(0);
    }

    @ParameterizedTest
    @CsvSource({"5.13.2026, 1", "30.2.2026, 0", "5.3., 2", "5.3.202, 2", "5.3.2020, 0", "{Tab}soon, 1"})
    void aRefusedSubmitFocusesTheSegmentThatIsAtFault(String text, int segment) {
        Button send = new Button("Send");
        form.add(send);
        form.addSubmitButton(send);
        delivery.setMin(LocalDate.of(2026, 1, 1));
        show(form);
        segment(0).click();
        keys(text);
        leave();
        role(AriaRole.BUTTON, "Send").click();
        expect(segment(segment)).isFocused();
    }

    @Test
    void theRestOfWhatWasBegunOnTheButtonDoesNotLandInTheRefusedField() {
        Button send = new Button("Send");
        form.add(send);
        form.addSubmitButton(send);
        show(form);
        segment(0).click();
        keys("30.2.2026");
        Network.hold();
        role(AriaRole.BUTTON, "Send").click();
        keys("28.");
        Network.restore();
        expect(error()).isVisible();
        idle();
        settleStyles();
        keys("2.2026");
        assertThat(screen()).endsWith("30|02|2026|");
        expect(role(AriaRole.BUTTON, "Send")).isFocused();
    }

    @ParameterizedTest
    @CsvSource({"5.3.{Enter}, 26, column, 0", "'', 5.3., column, 1", "'', as soon as it can be done at all, row, 1"})
    void aButtonStaysUnderThePointerWhileThePressChangesTheFieldThatItLeaves(
            String refused, String text, String direction, int errors) {
        Button send = new Button("Send");
        List<Object> clicks = new CopyOnWriteArrayList<>();
        send.addClickListener(clicks::add);
        Div layout = new Div(delivery, send);
        layout.getStyle()
                .set("display", "flex")
                .set("flex-direction", direction)
                .set("align-items", "start");
        form.add(layout);
        show(form);
        segment(0).click();
        keys(refused);
        idle();
        keys(text);
        idle();
        expect(error()).hasCount(1 - errors);
        Locator button = role(AriaRole.BUTTON, "Send");
        BoundingBox pressed = button.boundingBox();
        Locator frame = page.locator("fw-date-input [part~=input-field]");
        double frameHeight = frame.boundingBox().height;
        button.hover();
        page.mouse().down();
        expect(error()).hasCount(errors);
        settleStyles();
        assertThat(button.boundingBox()).usingRecursiveComparison().isEqualTo(pressed);
        assertThat(frame.boundingBox().height).isCloseTo(frameHeight, within(0.1));
        page.mouse().up();
        awaitScript(page, "!document.querySelector('fw-date-input').getAnimations().length");
        idle();
        assertThat(clicks).hasSize(1);
        assertThat(button.boundingBox()).usingRecursiveComparison().isNotEqualTo(pressed);
    }

    @Test
    void aSubmitButtonInsideAFieldBringsTheFocusToTheError() {
        Button go = new Button("Go");
        delivery.setSuffixComponent(go);
        form.addSubmitButton(go);
        terms.setRequired(true);
        show(form);
        role(AriaRole.BUTTON, "Go").click();
        expect(page.locator("fw-checkbox:focus-within")).hasCount(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void norForAFieldWithAFocusMethodOfItsOwn(boolean typing) {
        TextField code = new TextField("Code") {
            @Override
            public void focus(FocusOption... options) {
                super.focus(options);
            }
        };
        form.add(code);
        form.addSubmitListener(SubmitEvent::defer);
        show(form);
        segment(0).press("Enter");
        keys(typing ? "2" : "");
        idle();
        server(() -> submits.getFirst().refuse(code, "Taken"));
        expect(page.locator("vaadin-text-field[invalid]")).hasCount(1);
        settleStyles();
        expect(typing ? segment(0) : role(AriaRole.TEXTBOX, "Code")).isFocused();
        expect(page.locator("[inert]")).hasCount(0);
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
