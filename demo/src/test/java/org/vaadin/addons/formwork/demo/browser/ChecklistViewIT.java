package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.popover.Popover;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.form.Form;

/** What is in view: the filter, only the selected rows, scrolling and paper. */
class ChecklistViewIT extends BrowserTest {
    private final Checklist<String> list = new Checklist<>("", "Oslo", "Paris", "New York", "Rome");

    private Locator filter() {
        return role(AriaRole.SEARCHBOX, "Filter");
    }

    private void expectRows(String... labels) {
        expect(page.locator(".fw-row:not(.fw-parent):visible")).hasText(labels);
    }

    private void fill(int count) {
        list.setItems(new ArrayList<>(
                IntStream.range(0, count).mapToObj(number -> "Row " + number).toList()));
    }

    @Test
    void escapeInAPopoverFirstClearsTheFilter() {
        list.setFilterVisible(true);
        Button opener = new Button("Open");
        Popover popover = new Popover(list);
        show(opener, popover);
        server(() -> popover.setTarget(opener));
        role(AriaRole.BUTTON, "Open").click();
        filter().click();
        keys("york new");
        expectRows("New York");
        keys("{Escape}");
        expectRows("Oslo", "Paris", "New York", "Rome");
        assertThat(ask(popover::isOpened)).isTrue();
        keys("{Escape}");
        expect(filter()).isHidden();
        role(AriaRole.BUTTON, "Open").click();
        filter().fill("ro");
        box("Select all").click();
        assertThat(ask(list::getValue)).containsExactly("Rome");
    }

    @Test
    void javaSetsReadsAndHearsTheFilterText() {
        list.setFilterVisible(true);
        list.setFilterText("os");
        CompletableFuture<String> read = new CompletableFuture<>();
        show(list, new NativeButton("Read", event -> read.complete(list.getFilterText())));
        expectRows("Oslo");
        filter().fill("pa");
        role(AriaRole.BUTTON, "Read").click();
        idle();
        assertThat(read).isCompletedWithValue("pa");

        List<String> heard = new CopyOnWriteArrayList<>();
        server(() -> list.addFilterTextChangeListener(event -> {
            heard.add(event.getFilterText());
            list.setHelperText("Heard " + event.getFilterText());
        }));
        filter().fill("rome");
        expect(page.getByText("Heard rome")).isVisible();
        server(list::reset);
        expect(filter()).isEmpty();
        expectRows("Oslo", "Paris", "New York", "Rome");
        assertThat(heard).containsExactly("rome", "");
    }

    @Test
    void typedTextIsGoneAfterADetachOnBothSides() {
        list.setFilterVisible(true);
        show(list);
        filter().fill("os");
        show();
        show(list);
        expect(filter()).isEmpty();
        assertThat(ask(list::getFilterText)).isEmpty();
        filter().fill("pa");
        assertThat(ask(list::getFilterText)).isEqualTo("pa");
    }

    @Test
    void onlySelectedKeepsARowUntilTheToggleIsUsedAgain() {
        list.setOnlySelectedToggleVisible(true);
        list.select("Oslo", "Rome");
        Form form = new Form(list);
        show(form);
        Locator toggle = role(AriaRole.BUTTON, "Show only selected");
        toggle.click();
        expect(toggle).hasAttribute("aria-pressed", "true");
        box("Select all").click();
        box("Select all").click();
        box("Oslo").click();
        expectRows("Oslo", "Rome");
        assertThat(ask(list::getValue)).containsExactly("Rome");
        toggle.dblclick();
        expectRows("Rome");
        server(form::reset);
        expectRows("Oslo", "Paris", "New York", "Rome");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void selectAllStaysInViewAndCoversNoFocusedRow(boolean ownScroller) {
        fill(150);
        list.setHeight(ownScroller ? "300px" : null);
        show(list);
        box("Row 0").press("End");
        expect(box("Row 149")).isInViewport();
        expect(box("Select all")).isInViewport();
        keys("{ArrowUp}".repeat(40));
        assertThat(box("Row 109").boundingBox().y)
                .isGreaterThan(box("Select all").boundingBox().y + 16);
    }

    @Test
    void smallChangesSurviveHidingAReattachAndAResync() {
        fill(300);
        show(list);
        var view = list.getListDataView();
        server(() -> view.addItemBefore("First", "Row 0"));
        box("Row 1").click();
        server(() -> list.setVisible(false));
        server(() -> view.removeItem("Row 0"));
        server(() -> list.select("First"));
        server(() -> view.addItem("Last"));
        server(() -> list.setVisible(true));
        String expected = "-xx" + "_".repeat(299);
        expectScreen(expected);
        resync();
        expectScreen(expected);
        show();
        show(list);
        expectScreen(expected);
        expect(page.locator(".fw-row").last()).hasText("Last");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLongListPrintsWholeFromTheFirstPage(boolean withHeight) {
        open("stage");
        fill(500);
        list.setHeight(withHeight ? "300px" : null);
        list.select("Row 1");
        show(new Checkbox("Box", true), withHeight ? new VerticalLayout(list) : list);
        byte[] pdf = page.pdf(
                new Page.PdfOptions().setPath(Path.of("target", "screenshots", "list-" + withHeight + ".pdf")));
        long pages = Pattern.compile("/Type /Page\\b")
                .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count();
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        var last = box("Row 499").boundingBox();
        int letterHeight = 11 * 96;
        assertThat(pages).isEqualTo((long) Math.ceil((last.y + last.height) / letterHeight));
        expect(box("Row 1")).hasCSS("print-color-adjust", "exact");
        expect(page.locator("[part=checkbox]")).hasCSS("print-color-adjust", "exact");
    }
}
