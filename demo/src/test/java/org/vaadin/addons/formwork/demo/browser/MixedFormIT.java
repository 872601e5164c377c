package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import com.vaadin.flow.component.Html;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.KeyModifier;
import com.vaadin.flow.component.ModalityMode;
import com.vaadin.flow.component.accordion.Accordion;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.form.Form;
import org.vaadin.addons.formwork.form.SubmitEvent;
import org.vaadin.addons.formwork.form.SubmitRefusedEvent;

/** A form with Vaadin's fields and plain HTML in it. */
@org.junit.jupiter.api.Tag(BrowserTest.FIREFOX)
class MixedFormIT extends BrowserTest {
    private final Form form = new Form();
    private final List<SubmitEvent> submits = new CopyOnWriteArrayList<>();

    @BeforeEach
    void listen() {
        form.addSubmitListener(submits::add);
    }

    private static Checkbox namedBox(String name) {
        Checkbox box = new Checkbox(name);
        box.setName(name);
        return box;
    }

    private TextField addNamedText() {
        TextField name = new TextField("Name");
        name.getElement().setProperty("name", "name");
        form.add(name);
        return name;
    }

    private void expectPosted(String text) {
        expect(page.locator("#echo")).hasText("POST " + text);
    }

    private void afterSubmit(String fate) {
        switch (fate) {
            case "disabled" -> form.setEnabled(false);
            case "removed" -> form.removeFromParent();
            case "hidden" -> form.setVisible(false);
            default -> {}
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"disabled", "removed", "hidden", "behind a dialog"})
    void aSubmitThatNeedsTheBrowserCompletesOnce(String fate) {
        addNamedText();
        form.add(namedBox("box"), new Html("<p><input name=note aria-label=Note></p>"));
        Dialog dialog = new Dialog();
        dialog.setModality(ModalityMode.STRICT);
        show(form);
        role(AriaRole.TEXTBOX, "Name").click();
        keys("Ann{Tab} {Tab}typed");
        server(() -> {
            dialog.setOpened(fate.equals("behind a dialog"));
            form.submit();
            form.submit();
            afterSubmit(fate);
        });
        page.waitForCondition(() -> !submits.isEmpty());
        server(() -> {
            dialog.close();
            dialog.removeFromParent();
        });
        assertThat(submits).hasSize(1);
        assertThat(submits.getFirst().getValues()).hasToString("{box=[on], name=[Ann], note=[typed]}");
    }

    @Test
    void htmlWithoutControlsCostsNoRoundTripAndAnInvalidControlRefuses() {
        List<SubmitRefusedEvent> refusals = new CopyOnWriteArrayList<>();
        form.addSubmitRefusedListener(refusals::add);
        form.add(new Html("<p>Some <a name=here>text</a></p>"));
        show(form);
        assertThat(ask(() -> {
                    form.submit();
                    return submits.size();
                }))
                .isOne();
        server(() -> {
            form.add(new Html("<p><input required aria-label=Note></p>"));
            form.submit();
        });
        page.waitForCondition(() -> !refusals.isEmpty());
        assertThat(submits).hasSize(1);
        expect(page.locator("form")).not().hasAttribute("aria-busy", "true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"left alone", "disabled", "removed", "hidden"})
    void theActionGetsWhatWasSubmittedWhateverAListenerDoesToTheForm(String fate) {
        addNamedText();
        form.add(namedBox("box"));
        form.setAction("echo");
        form.addSubmitListener(event -> afterSubmit(fate));
        show(form);
        role(AriaRole.TEXTBOX, "Name").click();
        keys("Ann{Tab} {Enter}");
        expectPosted("name=Ann&box=on");
    }

    @Test
    void namedFieldsAndEveryTabPostRealValues() {
        Select<DayOfWeek> day = new Select<>("Day", List.of(DayOfWeek.values()));
        day.setValue(DayOfWeek.FRIDAY);
        ComboBox<TimeUnit> unit = new ComboBox<>("Unit", TimeUnit.values());
        unit.setItemLabelGenerator(item -> "In " + item);
        unit.setValue(TimeUnit.DAYS);
        unit.getElement().setProperty("name", "unit");
        CheckboxGroup<String> tags = new CheckboxGroup<>("Tags", "a", "b");
        DatePicker date = new DatePicker("Date", LocalDate.of(2020, 1, 2));
        TabSheet tabs = new TabSheet();
        tabs.add("One", new Div(namedBox("left"), unit, tags));
        tabs.add("Two", namedBox("shown"));
        tabs.add("Three", new Div(day, date));
        form.add(tabs);
        form.setFieldName(day, "day");
        form.setFieldName(unit, "unit");
        form.setFieldName(tags, "tag");
        form.setFieldName(date, "date");
        form.setAction("echo");
        show(form);
        box("left").click();
        box("b").click();
        role(AriaRole.TAB, "Two").click();
        box("shown").click();
        keys("{Enter}");
        expectPosted("left=on&unit=DAYS&shown=on&tag=b&day=FRIDAY&date=2020-01-02");
    }

    @Test
    void anInvalidFieldOnAnUnopenedTabInAClosedPanelTakesFocus() {
        RadioButtonGroup<String> size = new RadioButtonGroup<>("Size", "S", "L");
        size.setRequired(true);
        Accordion accordion = new Accordion();
        accordion.add("First", new Div());
        accordion.add("Second", new Details("More", size));
        TabSheet tabs = new TabSheet();
        tabs.add("One", namedBox("box"));
        tabs.add("Two", accordion);
        form.add(tabs);
        show(form);
        box("box").press("Enter");
        expect(role(AriaRole.RADIO, "S")).isFocused();
        expect(page.getByText("This field is required").first()).isVisible();
    }

    @Test
    void enterIsHeldBackByTheSubmitButtonAndADeferredSubmitPostsLater() {
        Button save = new Button("Save");
        save.setDisableOnClick(true);
        form.add(namedBox("box"), save);
        form.addSubmitButton(save);
        form.addSubmitListener(SubmitEvent::defer);
        form.setAction("echo");
        show(form);
        box("box").click();
        keys("{Enter}{Enter}");
        expect(page.locator("form")).hasAttribute("aria-busy", "true");
        expect(role(AriaRole.BUTTON, "Save")).isDisabled();
        server(() -> submits.getFirst().refuse("Try again"));
        expect(page.getByText("Try again")).isFocused();
        role(AriaRole.BUTTON, "Save").click();
        idle();
        assertThat(submits).hasSize(2);
        box("box").click();
        leaveByServer(() -> submits.getLast().complete());
        expectPosted("box=on");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Enter", "Control+s"})
    void aShortcutSubmitsTheTextOnScreen(String shortcut) {
        TextField name = new TextField("Name");
        Button save = new Button("Save");
        if (shortcut.equals("Enter")) {
            save.addClickShortcut(Key.ENTER);
        } else {
            save.addClickShortcut(Key.KEY_S, KeyModifier.CONTROL);
        }
        form.add(name, save);
        form.setFieldName(name, "name");
        form.addSubmitButton(save);
        show(form);
        role(AriaRole.TEXTBOX, "Name").click();
        keys("Ann{" + shortcut + "}");
        page.waitForCondition(() -> !submits.isEmpty());
        idle();
        assertThat(submits)
                .extracting(event -> event.getValues().getTexts("name"))
                .containsExactly(List.of("Ann"));
    }

    @Test
    void aResyncOrAReloadIsNoNewAttachForAReset() {
        TextField name = new TextField("Name", "Ann", "");
        form.add(name, namedBox("box"), new Html("<button type=reset>Reset</button>"));
        show(form);
        role(AriaRole.TEXTBOX, "Name").click();
        keys("{End}e{Tab} ");
        resync();
        page.reload();
        expect(box("box")).isChecked();
        role(AriaRole.BUTTON, "Reset").click();
        expect(box("box")).not().isChecked();
        expect(role(AriaRole.TEXTBOX, "Name")).hasValue("Ann");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theActionGetsWhatWasValidatedThoughTheFormMovesOn(boolean deferred) {
        addNamedText();
        form.add(namedBox("box"), new Html("<p><input name=note aria-label=Note></p>"));
        form.setAction("echo");
        form.addSubmitListener(deferred ? SubmitEvent::defer : event -> form.reset());
        show(form);
        role(AriaRole.TEXTBOX, "Name").click();
        keys("Ann{Tab} {Tab}typed{Enter}");
        if (deferred) {
            idle();
            keys(" later");
            role(AriaRole.TEXTBOX, "Name").clear();
            leaveByServer(() -> {
                form.setHiddenValue("order", "42");
                submits.getFirst().complete();
            });
        }
        expectPosted(deferred ? "name=Ann&box=on&note=typed&order=42" : "name=Ann&note=typed&box=on");
    }

    @Test
    void aSubmitFollowedByAResetHasTheTextsFromBeforeOrIsRefused() {
        List<SubmitRefusedEvent> refusals = new CopyOnWriteArrayList<>();
        form.addSubmitRefusedListener(refusals::add);
        TextField name = addNamedText();
        show(form);
        Runnable saveAndClear = () -> {
            name.setValue("Ann");
            form.submit();
            form.reset();
        };
        server(saveAndClear);
        server(() -> form.add(new Html("<input name=note aria-label=Note>")));
        server(saveAndClear);
        page.waitForCondition(() -> !refusals.isEmpty());
        assertThat(submits).extracting(event -> event.getValues().toString()).containsExactly("{name=[Ann]}");
    }

    @Test
    void textThatWasNotSentDoesNotGoToTheNextRecord() {
        TextField name = addNamedText();
        Binder<String[]> binder = new Binder<>();
        binder.bind(name, bean -> bean[0], (bean, text) -> bean[0] = text);
        String[] first = {"same"};
        String[] second = {"same"};
        form.setBinder(binder);
        binder.setBean(first);
        show(form);
        for (Runnable moveOn : List.<Runnable>of(form::reset, () -> binder.setBean(second))) {
            role(AriaRole.TEXTBOX, "Name").click();
            keys("{End}!");
            server(moveOn);
            expect(role(AriaRole.TEXTBOX, "Name")).hasValue("same");
            leave();
        }
        assertThat(List.of(first[0], second[0])).containsOnly("same");
    }

    @Test
    void aShortcutSubmitsTheDateTypedIntoAPicker() {
        DatePicker date = new DatePicker("Date", LocalDate.of(2020, 1, 1));
        Button save = new Button("Save");
        save.addClickShortcut(Key.KEY_S, KeyModifier.CONTROL);
        form.add(date, save);
        form.setFieldName(date, "date");
        form.addSubmitButton(save);
        show(form);
        role(AriaRole.COMBOBOX, "Date").focus();
        keys("{Control+a}3/4/2021{Control+s}");
        page.waitForCondition(() -> !submits.isEmpty());
        assertThat(submits.getFirst().getValues().getTexts("date")).containsExactly("2021-03-04");
    }

    @Test
    void aNativeButtonThatIsAlsoASubmitButtonSubmitsOnce() {
        NativeButton save = new NativeButton("Save");
        form.add(namedBox("box"), save);
        form.addSubmitButton(save);
        show(form);
        role(AriaRole.BUTTON, "Save").click();
        box("box").press("Enter");
        idle();
        assertThat(submits).hasSize(2);
    }
}
