package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.vaadin.flow.component.Html;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.FieldSet;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.form.Form;
import org.vaadin.addons.formwork.form.SubmitEvent;

/** What every field promises in a browser. A field opts in by extending this. */
@org.junit.jupiter.api.Tag(BrowserTest.FIREFOX)
abstract class FieldContract<V> extends BrowserTest {
    /** A value, the keys that enter it into the empty field, and how it shows and submits. */
    record Sample<V>(V value, String keys, String screen, String formData) {}

    final FormField<?, V> field;
    final Sample<V> empty;
    final Sample<V> full;
    /** Input that is not a value yet, if the field has such a thing. */
    final Sample<V> partial;

    Form form;

    FieldContract(FormField<?, V> field, Sample<V> empty, Sample<V> full, Sample<V> partial) {
        this.field = field;
        this.empty = empty;
        this.full = full;
        this.partial = partial;
    }

    @BeforeEach
    void showField() {
        field.setLabel("Label");
        field.setName("x");
        form = new Form(field);
        show(form);
    }

    Locator host() {
        return page.locator("[data-fw-field]");
    }

    private Locator firstInput() {
        return host().locator("input, [role=slider], [role=gridcell][tabindex='0']")
                .first();
    }

    /** What has the helper and the error as its description. */
    Locator described() {
        return firstInput();
    }

    /** What starts the description of a required field whose role has no such state. */
    String requiredHint() {
        return "";
    }

    private void enter(Sample<V> sample) {
        firstInput().focus();
        keys(sample.keys());
    }

    private void expectEverywhere(Sample<V> sample) {
        expectScreen(sample.screen());
        assertThat(formData()).isEqualTo(sample.formData());
        assertThat(ask(field::getValue)).isEqualTo(sample.value());
    }

    private void survives(Runnable upheaval) {
        enter(partial);
        idle();
        upheaval.run();
        expectEverywhere(partial);
        server(field::clear);
        leave();
        enter(full);
        idle();
        upheaval.run();
        expectEverywhere(full);
    }

    @Test
    void valuesTravelBothWays() {
        var events = eventsOf(field);
        expectEverywhere(empty);
        enter(full);
        expectEverywhere(full);
        server(field::clear);
        expectEverywhere(empty);
        assertThat(events.getLast().isFromClient()).isFalse();
        assertThat(events.subList(0, events.size() - 1)).isNotEmpty().allMatch(event -> event.isFromClient());
    }

    @Test
    void survivesDetachAndReattach() {
        survives(() -> {
            server(() -> form.remove(field));
            server(() -> form.add(field));
        });
    }

    @Test
    void survivesAMoveInOneRequest() {
        survives(() -> server(() -> form.add(new Div(field))));
    }

    @Test
    void survivesRemoveFromTreeAfterWhichFlowFiresNoAttachEvent() {
        enter(full);
        server(() -> field.getElement().removeFromTree());
        server(() -> form.add(field));
        expectEverywhere(full);
    }

    @Test
    void survivesHideAndShow() {
        survives(() -> {
            server(() -> form.setVisible(false));
            settleStyles();
            server(() -> form.setVisible(true));
        });
    }

    @Test
    void survivesAResync() {
        survives(this::resync);
    }

    @Test
    void survivesADialogReopening() {
        Dialog dialog = ask(() -> new Dialog(form));
        show(dialog);
        server(dialog::open);
        enter(full);
        server(dialog::close);
        expect(host()).isHidden();
        server(dialog::open);
        expect(host()).isVisible();
        expectEverywhere(full);
        server(dialog::close);
        expect(host()).isHidden();
    }

    @Test
    void survivesAPreservedRefresh() {
        enter(full);
        leave();
        page.reload();
        expect(firstInput()).isAttached();
        expectEverywhere(full);
    }

    @Test
    void survivesAWriteAndReadBack() {
        enter(partial);
        server(field::removeFromParent);
        server(() -> {
            field.getElement().removeFromTree(false);
            form.add(org.springframework.util.SerializationUtils.clone(field));
        });
        expectScreen(partial.screen());
    }

    @Test
    void aValueSetWhileDetachedOrHiddenShows() {
        server(() -> form.remove(field));
        server(() -> field.setValue(full.value()));
        server(() -> form.add(field));
        expectEverywhere(full);
        server(() -> field.setVisible(false));
        server(field::clear);
        server(() -> field.setVisible(true));
        expectEverywhere(empty);
    }

    @Test
    void nullAndThenTheOldValueInOneRequestShowsTheOldValue() {
        enter(full);
        server(() -> {
            field.setValue(null);
            field.setValue(full.value());
        });
        expectEverywhere(full);
    }

    @Test
    void aListenerThatReplacesTheValueWins() {
        field.addValueChangeListener(event -> {
            if (full.value().equals(event.getValue())) {
                field.clear();
            }
        });
        enter(full);
        leave();
        expectEverywhere(empty);
    }

    @Test
    void aReadOnlyFieldTakesNoInputAndStillSubmits() {
        server(() -> field.setReadOnly(true));
        enter(full);
        expectEverywhere(empty);
        server(() -> field.setValue(full.value()));
        expectEverywhere(full);
    }

    @Test
    void aTamperedElementCannotChangeALockedField() {
        server(() -> field.setReadOnly(true));
        host().evaluate("host => host.readonly = false");
        enter(full);
        expectEverywhere(empty);
        server(() -> {
            field.setReadOnly(false);
            field.setEnabled(false);
        });
        host().evaluate("host => host.removeAttribute('disabled')");
        enter(full);
        expectEverywhere(empty);
    }

    @Test
    void aDisabledFieldsetDisablesIt() {
        FieldSet fieldset = new FieldSet();
        server(() -> {
            field.setValue(full.value());
            fieldset.add(field);
            form.add(fieldset);
            fieldset.getElement().setAttribute("disabled", true);
        });
        expect(host().locator("input:enabled")).hasCount(0);
        assertThat(formData()).isEmpty();
        server(() -> fieldset.getElement().removeAttribute("disabled"));
        expect(firstInput()).isEnabled();
        expectEverywhere(full);
    }

    @Test
    void submitsInAPlainFormNamedByAnAttribute() {
        server(() -> field.setFormId("plain"));
        show(new Html("<form id=plain><button type=reset>Reset</button></form>"), field);
        enter(full);
        expectEverywhere(full);
        role(AriaRole.BUTTON, "Reset").click();
        expectEverywhere(empty);
    }

    @Test
    void resetRestoresTheInitialValue() {
        server(() -> field.setInitialValue(full.value()));
        enter(partial);
        server(form::reset);
        expectEverywhere(full);
        server(() -> form.add(new Html("<button type=reset>Reset</button>")));
        role(AriaRole.BUTTON, "Reset").click();
        expectEverywhere(full);
    }

    @Test
    void requiredStopsASubmitShowsItsErrorAndTakesFocus() {
        List<SubmitEvent> submits = new CopyOnWriteArrayList<>();
        Button send = new Button("Send");
        server(() -> {
            field.setRequired(true);
            field.setHelperText("Help");
            form.add(send);
            form.addSubmitButton(send);
            form.addSubmitListener(submits::add);
        });
        role(AriaRole.BUTTON, "Send").click();
        expect(firstInput()).isFocused();
        expect(described()).hasAccessibleDescription(requiredHint() + "Help This field is required");
        expect(firstInput()).hasAttribute("aria-invalid", "true");
        assertThat(submits).isEmpty();
        keys(full.keys());
        role(AriaRole.BUTTON, "Send").click();
        idle();
        expect(error()).hasCount(0);
        assertThat(submits).hasSize(1);
        assertThat(submits.getFirst().getValues().getTexts("x").stream()
                        .map(text -> "x=" + text)
                        .collect(Collectors.joining("&")))
                .isEqualTo(full.formData());
    }

    @Test
    void focusAndBlurAreOneEventEachAndSayWhoCausedThem() {
        List<String> events = new CopyOnWriteArrayList<>();
        server(() -> {
            field.addFocusListener(event -> events.add("focus " + event.isFromClient()));
            field.addBlurListener(event -> events.add("blur " + event.isFromClient()));
        });
        enter(full);
        leave();
        server(field::focus);
        expect(firstInput()).isFocused();
        server(field::blur);
        expect(firstInput()).not().isFocused();
        idle();
        assertThat(events).containsExactly("focus true", "blur true", "focus false", "blur false");
    }

    @Test
    void hasANameAHelperAndATooltipThatStayText() {
        String markup = "<img src=x onerror=alert(1)> \"__proto__\"";
        Locator named = page.locator("[data-fw-field][role=group], fw-checkbox > input");
        server(() -> {
            field.setLabel(markup);
            field.setHelperComponent(new Span("Help"));
            field.setErrorMessage(markup);
            field.setInvalid(true);
            field.setTooltipText("Tip").setHoverDelay(1);
            field.setWidth("333px");
        });
        expect(named).hasAccessibleName(markup);
        expect(named).hasAccessibleDescription(Pattern.compile("(?=.*Help <img)(?=.*Tip)"));
        expect(host()).hasCSS("width", "333px");
        expect(page.locator("img")).hasCount(0);
        page.locator("#elsewhere").hover();
        host().hover();
        expect(page.locator("vaadin-tooltip")).hasAttribute("opened", "");
        server(() -> field.setAriaLabel("Spoken"));
        expect(named).hasAccessibleName("Spoken");
    }
}
