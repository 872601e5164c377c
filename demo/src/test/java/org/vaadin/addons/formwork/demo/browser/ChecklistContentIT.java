package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.checklist.ChecklistItem;
import org.vaadin.addons.formwork.checklist.ChecklistSelectAll;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.form.Form;

/** Sections, renderers, indicators and rows that the application places. */
class ChecklistContentIT extends BrowserTest {
    private final Checklist<String> list = new Checklist<>("List");

    @Test
    void eachSectionHasAParentBox() {
        list.setItems("a1", "a2", "b", "c");
        list.setItemSectionGenerator(
                item -> item.equals("c") ? List.of() : item.equals("b") ? List.of("Outer") : List.of("Outer", "Inner"));
        list.setFilterVisible(true);
        show(list);
        box("a1").click();
        expectScreen("---x___");
        box("a2").click();
        expectScreen("--xxx__");
        expect(role(AriaRole.GROUP, "Inner").getByRole(AriaRole.CHECKBOX)).hasCount(3);
        box("Outer").click();
        box("Outer").click();
        assertThat(ask(list::getValue)).containsExactly("a1", "a2", "b");
        role(AriaRole.SEARCHBOX, "Filter").fill("c");
        expect(role(AriaRole.GROUP, "Outer")).isHidden();
    }

    @Test
    void manySectionsKeepTheirOrder() {
        list.setItems(IntStream.range(0, 900).mapToObj(String::valueOf).toList());
        list.setItemSectionGenerator(
                item -> List.of("Big " + Integer.parseInt(item) / 450, "Small " + Integer.parseInt(item) / 9));
        list.setName("x");
        show(new Form(list));
        box("Big 1").click();
        assertThat(formData())
                .isEqualTo(IntStream.range(450, 900)
                        .mapToObj(number -> "x=" + number)
                        .collect(Collectors.joining("&")));
    }

    @Test
    void renderedContentFollowsItsRowAndItsControlsStayIndependent() {
        List<Checkbox> inner = new CopyOnWriteArrayList<>();
        AtomicInteger renders = new AtomicInteger();
        list.setItems(new ArrayList<>(List.of("a", "b")));
        list.setRenderer(new ComponentRenderer<>(item -> {
            inner.add(new Checkbox("inner " + item));
            return new Div(new Span(item + renders.incrementAndGet()), inner.getLast(), new Button("button " + item));
        }));
        show(list);
        box("inner a").click();
        page.getByText("inner b").click();
        role(AriaRole.BUTTON, "button a").click();
        expectScreen("__x_x");
        page.getByText("b2").click();
        expectScreen("-_xxx");
        server(() -> list.getListDataView().refreshItem("b"));
        expect(page.getByText("b3")).isVisible();
        expectScreen("-_xx_");
        server(() -> list.getListDataView().removeItem("a"));
        expectScreen("xx_");
        server(() -> list.setRenderer(null));
        expect(box("b")).isChecked();
    }

    @Test
    void placedRowsFindTheirListWhenAddedMovedAndRemoved() {
        var first = new ChecklistItem<>("first");
        var second = new ChecklistItem<>("second");
        first.add(new Checkbox("independent"));
        Div left = new Div(new Div(first));
        Div right = new Div(new ChecklistSelectAll());
        right.setId("right");
        list.setName("x");
        list.add(new HorizontalLayout(left, right));
        show(new Form(list));
        page.locator("#right").getByRole(AriaRole.CHECKBOX).click();
        expect(box("independent")).not().isChecked();
        server(() -> left.add(second));
        server(() -> right.add(first));
        expectScreen("_-x_");
        box("second").press("ArrowDown");
        keys("{ArrowDown}");
        expect(box("first")).isFocused();
        box("second").click();
        assertThat(ask(list::getValue)).containsExactly("second", "first");
        server(first::removeFromParent);
        assertThat(formData()).isEqualTo("x=second");
        server(list::removeAll);
        expectScreen("_");
        assertThat(ask(list::getValue)).isEmpty();
    }

    @Test
    void aPlacedSelectAllTakesALabelComponent() {
        var selectAll = new ChecklistSelectAll(new Span("Everything"));
        list.setItems("a");
        list.add(selectAll);
        show(list);
        page.getByText("Everything").click();
        expect(box("Everything")).isChecked();
        server(() -> selectAll.setLabelComponent(null));
        expect(box("Select all")).isChecked();
        server(() -> selectAll.setLabelComponent(new Span("Again")));
        expect(box("Again")).isChecked();
    }

    @Test
    void selectAllLeavesOutRowsThatAreHidden() {
        Div layout = new Div(new ChecklistItem<>("in a layout"));
        var never = new ChecklistItem<>("never shown");
        never.setVisible(false);
        list.add(new ChecklistItem<>("shown"), layout, never);
        show(list);
        server(() -> layout.setVisible(false));
        box("Select all").click();
        expect(box("Select all")).isChecked();
        assertThat(ask(list::getValue)).containsExactly("shown");
        server(() -> layout.setVisible(true));
        expect(box("Select all")).not().isChecked();
    }

    @Test
    void indicatorsReplaceTheMarks() {
        list.setItems("a", "b");
        list.setRowIndicator(new Span("R"));
        list.setSelectAllIndicators(new Span("C"), new Span("M"));
        show(list);
        box("a").click();
        expect(page.locator(".fw-indicator")).hasText(new String[] {"M", "R"});
        box("b").click();
        expect(page.locator(".fw-indicator")).hasText(new String[] {"C", "R", "R"});
    }

    @Test
    void hostileTextStaysText() {
        List<String> texts = List.of("<img src=x onerror=alert(1)>", "__proto__", "\"]'\\", "nodeId");
        list.setItems(texts);
        list.setItemDescriptionGenerator(item -> item);
        list.setItemSectionGenerator(item -> List.of(item + " section"));
        list.setName("a\"]b");
        show(new Form(list));
        box("Select all").click();
        texts.forEach(text -> expect(box(text)).hasAccessibleDescription(text));
        assertThat(formData())
                .isEqualTo(texts.stream().map(text -> "a\"]b=" + text).collect(Collectors.joining("&")));
        expect(page.locator("img")).hasCount(0);
    }
}
