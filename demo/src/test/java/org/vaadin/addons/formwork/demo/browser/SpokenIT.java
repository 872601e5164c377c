package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.vaadin.flow.component.button.Button;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.DateTimeInput;
import org.vaadin.addons.formwork.date.InlineCalendar;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.demo.stage.Browsers;
import org.vaadin.addons.formwork.form.Form;

/** What the page gives a screen reader. The speech tests listen to what comes of it. */
@Tag(BrowserTest.FIREFOX)
class SpokenIT extends BrowserTest {
    private final DateInput date = new DateInput("Delivery", LocalDate.of(2026, 3, 5));
    private final Checklist<String> list = new Checklist<>("Toppings", "Olives", "Basil", "Chili");

    /** A field's live region is in a closed shadow root, which can only be watched from its making. */
    @BeforeEach
    void recordAnnouncements() {
        page.evaluate("""
            () => {
              const announced = (window.announced = []);
              const attach = (window.attachShadowItself = Element.prototype.attachShadow);
              Element.prototype.attachShadow = function (options) {
                const root = attach.call(this, options);
                if (options.mode === 'closed')
                  new MutationObserver(() => {
                    const text = root.querySelector('[aria-live]')?.textContent.replace(/\\s/g, ' ');
                    if (text) announced.push(text);
                  }).observe(root, { childList: true, subtree: true });
                return root;
              };
            }""");
    }

    @AfterEach
    void stopRecording() {
        page.evaluate("() => { Element.prototype.attachShadow = attachShadowItself; }");
    }

    private void expectAnnounced(String text) {
        awaitScript(page, "announced.length");
        assertThat(page.evaluate("announced.splice(0)")).isEqualTo(List.of(text));
    }

    @Test
    void aDateIsSaidInWordsOnEnteringAndWithItsYearExpanded() {
        date.setReferenceDate(LocalDate.of(2026, 1, 1));
        show(date);
        segment(0).focus();
        expectAnnounced("March 5, 2026");
        segment(2).focus();
        keys("84{Tab}");
        expectAnnounced("March 5, 1984");
    }

    @Test
    void theWordsFollowTheLocaleAndAnEmptyFieldSaysItsFormat() {
        DateTimeInput meeting = new DateTimeInput("Termin");
        meeting.setLocale(Locale.GERMANY);
        meeting.setValue(LocalDateTime.of(33, 12, 31, 23, 59));
        date.clear();
        show(date, meeting);
        segment(0).focus();
        expectAnnounced("mm/dd/yyyy");
        segment(3).focus();
        expectAnnounced("31. Dezember 33 um 23:59");
    }

    @Test
    void aReadOnlySegmentIsATextAndNoSpinButton() {
        date.setReadOnly(true);
        show(date);
        expect(role(AriaRole.TEXTBOX, "Day")).hasValue("5");
        server(() -> date.setReadOnly(false));
        expect(role(AriaRole.SPINBUTTON, "Day")).hasAttribute("aria-valuenow", "5");
    }

    @Test
    void aListsNotesAreOnItsEntrancesBeforeTheFocusComes() {
        list.setHelperText("Help");
        list.setRequired(true);
        list.setItemDescriptionGenerator(item -> "Fresh " + item);
        show(list);
        expect(box("Select all")).hasAccessibleDescription("Required Help");
        expect(box("Basil")).hasAccessibleDescription("Fresh Basil");
        expect(box("Chili")).hasAccessibleDescription("Fresh Chili Required Help");
        box("Select all").press("End");
        expect(box("Chili")).isFocused();
        expect(box("Chili")).hasAccessibleDescription("Fresh Chili");
        leave();
        server(() -> list.setRequired(false));
        expect(box("Select all")).hasAccessibleDescription("Help");
    }

    @Test
    void anInlineCalendarsNotesAreOnItsEntrancesAlone() {
        InlineCalendar calendar = new InlineCalendar("Day");
        calendar.setValue(LocalDate.of(2026, 3, 5));
        calendar.setHelperText("Help");
        calendar.setRequired(true);
        show(calendar);
        Locator day = page.locator("[role=gridcell][tabindex='0']");
        expect(role(AriaRole.BUTTON, "Previous month")).hasAccessibleDescription("Required Help");
        expect(day).hasAccessibleDescription("Required Help");
        day.press("ArrowRight");
        expect(day).hasAttribute("data-date", "2026-03-06");
        expect(day).hasAccessibleDescription("");
    }

    @Test
    void aRequiredListInAFormIsInvalidOnlyAfterASubmit() {
        Button send = new Button("Send");
        Form form = new Form(list, send);
        form.addSubmitButton(send);
        list.setRequired(true);
        show(form);
        expect(page.locator("fw-checklist:valid")).hasCount(1);
        assertThat(page.locator("fw-checklist").evaluate("list => list.checkValidity()"))
                .isEqualTo(false);
        role(AriaRole.BUTTON, "Send").click();
        expect(page.locator("fw-checklist:invalid")).hasCount(1);
    }

    @Test
    void anErrorUnderTheFocusIsAnnouncedAndBecomesADescriptionOnLeaving() {
        Checkbox terms = new Checkbox("Terms", true);
        terms.setRequired(true);
        show(terms);
        box("Terms").press("Space");
        expectAnnounced("This field is required");
        expect(box("Terms")).hasAccessibleDescription("");
        expect(page.getByRole(AriaRole.ALERT)).hasCount(0);
        leave();
        expect(box("Terms")).hasAccessibleDescription("This field is required");
    }

    @Test
    void rowsHaveNamesOfTheirOwnInFirefoxAlone() {
        show(list);
        assertThat(box("Basil").getAttribute("aria-label")).isEqualTo(Browsers.isFirefox() ? "Basil" : null);
    }

    @Test
    void aBoxThatLeavesTheMixedStateIsIntroducedAnewAndKeepsTheFocus() {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        Checkbox paid = new Checkbox("Paid");
        paid.setIndeterminate(true);
        show(paid);
        box("Paid").evaluate("""
            input => {
              window.roles = [];
              new MutationObserver(() => roles.push(input.role ?? '')).observe(input, { attributeFilter: ['role'] });
            }""");
        box("Paid").press("Space");
        awaitScript(page, "roles.at(-1) === '' && !document.querySelector('[role=paragraph]')");
        assertThat((String) page.evaluate("roles[0]")).startsWith("graphics-symbol");
        expect(box("Paid")).isFocused();
        assertThat(ask(paid::getValue)).isTrue();
    }
}
