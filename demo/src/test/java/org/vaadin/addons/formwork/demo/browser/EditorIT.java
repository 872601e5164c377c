package org.vaadin.addons.formwork.demo.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;

/** The demo's employee editor. */
@org.junit.jupiter.api.Tag(BrowserTest.FIREFOX)
class EditorIT extends BrowserTest {

    private Locator date(String label) {
        return role(AriaRole.GROUP, label).locator("[data-segment]");
    }

    private void expectDate(String label, String... segments) {
        for (int index = 0; index < segments.length; index++) {
            expect(date(label).nth(index)).hasValue(segments[index]);
        }
    }

    private void press(String button) {
        role(AriaRole.BUTTON, button).click();
        idle();
    }

    private void tab(String name) {
        role(AriaRole.TAB, name).click();
        idle();
    }

    private Locator name() {
        return role(AriaRole.TEXTBOX, "Name");
    }

    private void typeName(String keys) {
        name().click();
        keys("{Control+a}" + keys);
    }

    @BeforeEach
    void openPage() {
        open("forms");
    }

    @Test
    void revertReturnsToTheEmployeeOnScreen() {
        press("Edit Ada");
        press("Close");
        press("Edit Bob");
        typeName("Robert{Tab}1");
        tab("Contract");
        box("SQL").click();
        press("Revert");
        expect(box("SQL")).not().isChecked();
        tab("Person");
        expect(name()).hasValue("Bob");
        expectDate("Birthday", "7", "4", "1990");
        press("Close");
        expect(name()).isHidden();
    }

    @Test
    void closingWithChangesAsksFirst() {
        press("Edit Ada");
        typeName("Adele{Escape}");
        press("Keep editing");
        expect(name()).hasValue("Adele");
        press("Close");
        press("Discard");
        press("Edit Ada");
        expect(name()).hasValue("Ada");
    }

    @Test
    void aSaveIsRefusedUntilEveryTabIsRight() {
        press("Edit Bob");
        typeName("Ada");
        tab("Contract");
        box("Works remotely").click();
        date("Last day").first().click();
        keys("1/1");
        tab("Person");
        press("Save");
        expect(date("Last day").last()).isFocused();
        keys("1/1/2020{Enter}");
        expect(page.locator("form > :focus")).hasText("The first day must be before the last");
        settleStyles();
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", "editor.png")));
        date("Last day").first().click();
        keys("1/1/2030{Enter}");
        expect(name()).isFocused();
        expect(page.locator("vaadin-text-field > [slot=error-message]")).hasText("That name is taken");
        expect(role(AriaRole.BUTTON, "Save")).isEnabled();

        keys("{Control+a}Robert{Enter}");
        expect(name()).isHidden();
        press("Edit Robert");
        tab("Contract");
        expect(box("Works remotely")).isChecked();
        expectDate("Last day", "1", "1", "2030");
    }
}
