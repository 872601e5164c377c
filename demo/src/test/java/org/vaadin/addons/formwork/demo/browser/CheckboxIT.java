package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.formlayout.FormLayout;
import com.vaadin.flow.component.html.NativeLabel;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.RouterLink;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.demo.site.Pages;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;

class CheckboxIT extends BrowserTest {
    private final Checkbox checkbox = new Checkbox("Terms");

    private List<String> pressSpace(int times) {
        box("Terms").focus();
        List<String> shown = new ArrayList<>();
        for (int press = 0; press < times; press++) {
            keys(" ");
            shown.add(screen() + ask(checkbox::getValue));
        }
        return shown;
    }

    @Test
    void spaceTakesMixedToChecked() {
        checkbox.setValue(null);
        show(checkbox);
        assertThat(page.locator("fw-checkbox").ariaSnapshot()).contains("checkbox \"Terms\" [checked=mixed]");
        assertThat(pressSpace(3)).containsExactly("xtrue", "_false", "xtrue");
    }

    @Test
    void aSubclassMayOverrideOnAttachWithoutCallingSuper() {
        open("stage");
        show(new Checkbox("Terms") {
            @Override
            protected void onAttach(AttachEvent event) {
                setValue(true);
            }
        });
        expect(box("Terms")).isChecked();
    }

    @Test
    void triStateCycles() {
        checkbox.setTriState(true);
        show(checkbox);
        assertThat(pressSpace(4)).containsExactly("-null", "xtrue", "_false", "-null");
    }

    @Test
    void aClickOnALabelComponentIsOneClick() {
        AtomicInteger clicks = new AtomicInteger();
        checkbox.addClickListener(event -> clicks.incrementAndGet());
        checkbox.setLabelComponent(new Span("Rich"));
        checkbox.setDescription("Means much");
        show(checkbox);
        page.getByText("Rich").click();
        expect(box("Rich")).isChecked();
        expect(box("Rich")).hasAccessibleDescription("Means much");
        assertThat(ask(clicks::get)).isEqualTo(1);
    }

    @Test
    void scriptsClickAndReadTheElementItself() {
        show(checkbox);
        Locator element = page.locator("fw-checkbox");
        assertThat(element.evaluate("box => [box.checked, (box.click(), box.checked)]"))
                .isEqualTo(List.of(false, true));
        assertThat(ask(checkbox::getValue)).isTrue();
        element.evaluate("box => box.checked = false");
        assertThat(ask(checkbox::getValue)).isFalse();
        server(() -> checkbox.setReadOnly(true));
        element.evaluate("box => { box.click(); box.checked = true; }");
        expectScreen("_");
    }

    @Test
    @Tag(FIREFOX)
    void aLabelElsewhereNamesTicksAndFocusesIt() {
        AtomicInteger clicks = new AtomicInteger();
        checkbox.addClickListener(event -> clicks.incrementAndGet());
        checkbox.setLabel(null);
        checkbox.setId("terms");
        checkbox.setWidth("200px");
        NativeLabel label = new NativeLabel("Outside");
        label.setFor(checkbox);
        show(label, checkbox);
        page.getByText("Outside").click();
        expect(box("Outside")).isChecked();
        expect(box("Outside")).isFocused();
        assertThat(ask(() -> checkbox.getValue() + " " + clicks)).isEqualTo("true 1");
        page.locator("fw-checkbox").click();
        assertThat(ask(checkbox::getValue)).as("a click on its empty space").isTrue();
    }

    @Test
    void aLinkInTheLabelNavigatesWithoutAPageLoad() {
        open("stage");
        server(() -> checkbox.setLabelComponent(new RouterLink("the terms", Pages.Checkboxes.class)));
        show(checkbox);
        page.evaluate("window.samePage = true");
        page.getByText("the terms").click();
        expect(box("Newsletter")).isVisible();
        assertThat(page.evaluate("window.samePage")).isEqualTo(true);
        assertThat(checkbox.getValue()).isFalse();
    }

    @Test
    void eachIndicatorShowsInItsStateOnABackgroundOfItsOwn() {
        checkbox.setCheckedIndicator(new Span("Y"));
        checkbox.setMixedIndicator(new Span("?"));
        checkbox.getStyle().set("--fw-box-checked-background", "rgb(1, 2, 3)");
        checkbox.setValue(null);
        show(checkbox);
        expect(page.getByText("?")).isVisible();
        expect(page.getByText("Y")).isHidden();
        box("Terms").click();
        expect(page.getByText("Y")).isVisible();
        expect(page.getByText("?")).isHidden();
        Locator part = page.locator("[part=checkbox]");
        expect(part).hasCSS("background-color", "rgb(1, 2, 3)");
        assertThat(part.evaluate("box => getComputedStyle(box, '::after').content"))
                .isEqualTo("none");
    }

    @Test
    void aBoxThatIsUncheckedAndMovedAtOnceShowsIt() {
        show(checkbox);
        assertThat(pressSpace(1)).containsExactly("xtrue");
        server(() -> {
            checkbox.setValue(false);
            Element stage = checkbox.getElement().getParent();
            stage.appendChild(checkbox.getElement());
        });
        expectScreen("_");
    }

    @Test
    void aFormItemAddsToTheNameAndDoesNotReplaceIt() {
        FormLayout layout = new FormLayout();
        show(checkbox, layout);
        Locator input = page.locator("fw-checkbox > input");
        expect(input).hasAccessibleName("Terms");
        server(() -> layout.addFormItem(checkbox, "Legal"));
        expect(input).hasAccessibleName(Pattern.compile("^(Terms Legal|Legal Terms)$"));
    }
}
