package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.KeyboardModifier;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.checklist.TreeSelectionMode;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.form.Form;

/** Trees, and collapsing. */
class ChecklistTreeIT extends BrowserTest {
    private static final Map<String, List<String>> CHILDREN = Map.of("A", List.of("A1", "A2"), "A1", List.of("x", "y"));

    private final Checklist<String> list = new Checklist<>("Tree");

    @BeforeEach
    void plantTree() {
        list.setTreeItems(List.of("A", "B"), node -> CHILDREN.get(node));
        list.setSelectAllLabel("All");
    }

    /** Each visible row's label, after x, - or _ for its box. */
    private void expectRows(String expected) {
        idle();
        assertThat(page.evaluate("""
                [...document.querySelectorAll('.fw-row')].filter(row => row.checkVisibility()).map(({ firstChild: box }) =>
                  (box.indeterminate ? '-' : box.checked ? 'x' : '_') + box.nextSibling.textContent).join(' ')""")).isEqualTo(expected);
    }

    private Locator button(String name) {
        return role(AriaRole.BUTTON, name);
    }

    @ParameterizedTest
    @CsvSource({
        "LEAVES, -All -A xA1 _A2 _B, v=x&v=y",
        "LEAVES_AND_PARENTS, -All -A xA1 _A2 _B, v=A1&v=x&v=y",
        "INDEPENDENT, -All _A xA1 _A2 _B, v=A1"
    })
    void aCollapsedParentActsByTheModeAndAFormSubmitsTheValue(TreeSelectionMode mode, String rows, String posted) {
        list.setTreeSelectionMode(mode);
        list.setName("v");
        show(new Form(list));
        expectRows("_All _A _B");
        button("Expand A").click();
        box("A1").click();
        expectRows(rows);
        assertThat(formData()).isEqualTo(posted);
        assertThat("v=" + String.join("&v=", ask(list::getValue))).isEqualTo(posted);
    }

    @Test
    @Tag(FIREFOX)
    void keysOpenEnterLeaveAndCloseAndTheStateIsSpoken() {
        show(list);
        box("A").focus();
        expect(box("A")).hasAttribute("aria-expanded", "false");
        keys("{ArrowRight}{ArrowRight}{ArrowRight}{ArrowRight} ");
        expectRows("-All -A -A1 xx _y _A2 _B");
        keys("{ArrowLeft}{ArrowLeft}");
        expect(box("A1")).isFocused();
        expect(box("A1")).hasAccessibleDescription("1 of 2 selected");
        keys("{ArrowDown}");
        expect(box("A2")).isFocused();
        keys("{Shift+Tab}{Shift+Tab}{Enter}");
        expect(button("Collapse A1")).hasAttribute("aria-expanded", "true");
        keys("{Tab}{Tab}");
        server(() -> list.collapse("A1"));
        expect(button("Expand A1")).isFocused();
    }

    @Test
    void whatIsOpenSurvivesAReattachAndAResyncAlsoWhenReadOnly() {
        list.setReadOnly(true);
        list.select("x");
        show(list);
        button("Expand A").click();
        assertThat(ask(() -> list.isExpanded("A"))).isTrue();
        show();
        show(list);
        expectRows("-All -A -A1 _A2 _B");
        button("Expand A1").click();
        resync();
        expectRows("-All -A -A1 xx _y _A2 _B");
        server(list::collapseAll);
        expectRows("-All -A _B");
    }

    @Test
    void theFilterOpensWhatItMatchesAndAParentInTheValueIsTheOneTicked() {
        list.setTreeSelectionMode(TreeSelectionMode.LEAVES_AND_PARENTS);
        list.setRenderer(new ComponentRenderer<>(node -> new Span(node)));
        list.setFilterVisible(true);
        show(list);
        role(AriaRole.SEARCHBOX, "Filter").click();
        keys("y a1");
        box("A").click();
        expectRows("xAll -A -A1 xy");
        assertThat(ask(list::getValue)).containsExactly("y");
        role(AriaRole.SEARCHBOX, "Filter").press("Escape");
        expectRows("-All -A _B");
    }

    @Test
    void aRangeOfIndependentNodesLeavesThoseOutOfSight() {
        list.setTreeSelectionMode(TreeSelectionMode.INDEPENDENT);
        show(list);
        box("A").click();
        box("B").click(new Locator.ClickOptions().setModifiers(List.of(KeyboardModifier.SHIFT)));
        assertThat(ask(list::getValue)).containsExactly("A", "B");
    }

    @ParameterizedTest
    @EnumSource(names = {"LEAVES_AND_PARENTS", "INDEPENDENT"})
    void clicksThatCrossChangesOfTheTreeLeaveTheValueOnScreen(TreeSelectionMode mode) {
        Random random = new Random(15);
        List<String> nodes = new CopyOnWriteArrayList<>(List.of("a", "b", "a1", "a2", "a11", "b1"));
        var view = list.setTreeItems(
                List.of("a", "b"),
                parent -> nodes.stream()
                        .filter(node -> node.matches(parent + "."))
                        .toList());
        list.setTreeSelectionMode(mode);
        list.setName("v");
        list.expandAll();
        show(new Form(list));
        Locator boxes = page.locator(".fw-box");
        for (int step = 0; step < 25; step++) {
            String node = (random.nextBoolean() ? "a" : "b")
                    + List.of("1", "2", "11", "21").get(random.nextInt(4));
            boolean selects = random.nextInt(3) == 0 && nodes.containsAll(List.of(node, node.substring(0, 2)));
            crossing(
                    () -> {
                        if (selects) {
                            list.select(node);
                        } else if (!nodes.remove(node)) {
                            nodes.add(node);
                        }
                        view.refreshAll();
                        list.expandAll();
                    },
                    boxes.nth(random.nextInt(boxes.count()))::click);
            List<String> value = ask(() -> List.copyOf(list.getValue()));
            assertThat(page.locator(".fw-rows .fw-row:has(> :checked)").allTextContents())
                    .as("step %d", step)
                    .isEqualTo(value);
            assertThat(formData()).isEqualTo(value.isEmpty() ? "" : "v=" + String.join("&v=", value));
        }
    }

    @Test
    void sectionsCollapseOnlyIfAskedAndStillSubmit() {
        list.setItems("x", "y");
        list.setItemSectionGenerator(item -> List.of("$& S"));
        list.setName("v");
        list.collapseSection("$& S");
        show(new Form(list));
        expectRows("_All _$& S _x _y");
        expect(page.locator(".fw-toggle")).hasCount(0);
        server(() -> list.setSectionsCollapsible(true));
        box("$& S").click();
        expectRows("xAll x$& S");
        expect(page.locator(".fw-count")).hasText("2 of 2 selected");
        assertThat(formData()).isEqualTo("v=x&v=y");
        button("Expand $& S").click();
        assertThat(ask(() -> list.isSectionExpanded("$& S"))).isTrue();
    }
}
