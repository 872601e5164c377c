package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.vaadin.flow.component.FocusOption;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.demo.stage.Network;
import org.vaadin.addons.formwork.form.SubmitEvent;

/** Where the focus, the next keys and a click land around a refused submit. */
@org.junit.jupiter.api.Tag(BrowserTest.FIREFOX)
class FormFocusIT extends OrderFormTest {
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
}
