package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.orderedlayout.FlexComponent;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.textfield.TextField;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.demo.examples.RangeField;
import org.vaadin.addons.formwork.demo.site.Appearance;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.demo.stage.TestServer;
import org.vaadin.addons.formwork.field.SyncedField;
import org.vaadin.addons.formwork.form.Form;
import org.vaadin.addons.formwork.form.SubmitEvent;

/** What SyncedFieldElement does for a control, beyond the contract of all fields. */
@org.junit.jupiter.api.Tag(BrowserTest.FIREFOX)
class OwnFieldIT extends BrowserTest {

    @Tag("test-code-field")
    static class CodeField extends SyncedField<CodeField, String> {
        CodeField() {
            super("", Serializer.of(String.class));
            setLabel("Code");
        }

        @Override
        protected boolean accepts(String code) {
            return code.length() <= 3;
        }
    }

    /** With members whose names a base class might well have used. */
    private void defineCodeField() {
        page.evaluate("""
            async url => {
              const { SyncedFieldElement } = await import(url);
              (class extends SyncedFieldElement {
                root = 1; channel = 2; e = 3; t = 4;
                render() {}
                createControl() {
                  this.input = document.createElement('input');
                  this.input.oninput = () => (this.value = this.input.value);
                  return this.input;
                }
                updateControl(code) { this.input.value = code; }
              }).define('test-code-field');
            }""", TestServer.shared().url("VAADIN/static/formwork/field.nocache.js"));
    }

    @Test
    void aTextInputIsLabelledGuardedAndSubmitted() {
        CodeField code = new CodeField();
        code.setName("code");
        Form form = new Form(code);
        List<SubmitEvent> submits = new CopyOnWriteArrayList<>();
        form.addSubmitListener(submits::add);
        show(form);
        defineCodeField();
        page.getByText("Code").click();
        keys("abcd");
        expect(role(AriaRole.TEXTBOX, "Code")).hasValue("abc");
        keys("{Enter}");
        idle();
        assertThat(submits.getFirst().getValues().getTexts("code")).containsExactly("abc");
        server(() -> code.setReadOnly(true));
        expect(role(AriaRole.TEXTBOX, "Code")).not().isEditable();
        server(() -> code.setEnabled(false));
        expect(role(AriaRole.TEXTBOX, "Code")).isDisabled();
    }

    @ParameterizedTest
    @CsvSource({"AURA, false", "AURA, true", "LUMO, false"})
    void itStandsLikeVaadinsField(Appearance.Theme theme, boolean dark) {
        open("stage");
        List<RangeField> ranges = Stream.of("Price", "Invalid", "Read-only")
                .map(label -> new RangeField(label, 0, 9))
                .toList();
        ranges.forEach(range -> range.setValue(new RangeField.Range(2, 6)));
        ranges.get(1).setErrorMessage("Too wide");
        ranges.get(1).setInvalid(true);
        ranges.get(2).setReadOnly(true);
        HorizontalLayout row = new HorizontalLayout(new TextField("Theirs"), new CodeField());
        row.setAlignItems(FlexComponent.Alignment.START);
        ranges.forEach(row::add);
        show(row);
        defineCodeField();
        useTheme(theme, dark);
        role(AriaRole.SLIDER, "From").first().press("ArrowRight");
        page.locator("vaadin-horizontal-layout")
                .screenshot(new Locator.ScreenshotOptions()
                        .setPath(Path.of(
                                "target", "screenshots", "own-field-" + theme + (dark ? "-dark" : "") + ".png")));
        BoundingBox theirs =
                page.locator("vaadin-text-field [part=input-field]").boundingBox();
        for (String tag : List.of("test-code-field", "demo-range-field")) {
            BoundingBox ours = page.locator(tag + " [part~=control]").first().boundingBox();
            assertThat(new double[] {ours.y, ours.width, ours.height})
                    .as(tag)
                    .containsExactly(
                            new double[] {theirs.y, theirs.width, theirs.height},
                            org.assertj.core.data.Offset.offset(1.0));
        }
    }
}
