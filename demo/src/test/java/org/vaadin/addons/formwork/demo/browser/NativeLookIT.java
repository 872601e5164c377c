package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.component.HasHelper;
import com.vaadin.flow.component.HasLabel;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.HasTheme;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.formlayout.FormLayout;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.shared.HasTooltip;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.demo.site.Appearance;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.field.FieldVariant;
import org.vaadin.addons.formwork.field.FormField;

/** Sets our fields beside Vaadin's on one page, and compares what the browser computed for each. */
class NativeLookIT extends BrowserTest {
    static final String LINES_OF_SEGMENTS =
            "new Set([...document.querySelectorAll('[data-segment]')].map(input => Math.round(input.getBoundingClientRect().top))).size";

    private static final LocalDate DATE = LocalDate.of(2026, 3, 5);
    private static final Map<String, Consumer<Component>> STATES = new LinkedHashMap<>();

    static {
        STATES.put("plain", field -> {});
        STATES.put("no label", field -> ((HasLabel) field).setLabel(""));
        STATES.put("helper", field -> ((HasHelper) field).setHelperText("Help"));
        STATES.put("required", field -> ((HasValue<?, ?>) field).setRequiredIndicatorVisible(true));
        STATES.put("error", NativeLookIT::invalidate);
        STATES.put("helper and error", STATES.get("helper").andThen(NativeLookIT::invalidate));
        STATES.put(
                "helper above",
                STATES.get("helper").andThen(field -> ((HasTheme) field).addThemeName("helper-above-field")));
        STATES.put("read-only", field -> ((HasValue<?, ?>) field).setReadOnly(true));
        STATES.put("disabled", field -> ((HasEnabled) field).setEnabled(false));
        STATES.put("small", field -> ((HasTheme) field).addThemeName("small"));
        STATES.put("tooltip", field -> ((HasTooltip) field).setTooltipText("Tip"));
        STATES.put("tall", field -> ((HasSize) field).setHeight("120px"));
    }

    private static void invalidate(Component field) {
        ((HasValidation) field).setErrorMessage("Wrong");
        ((HasValidation) field).setInvalid(true);
    }

    private static List<List<Component>> pairs() {
        CheckboxGroup<String> group = new CheckboxGroup<>("Label", "One", "Two");
        group.addThemeName("vertical");
        group.select("Two");
        Checklist<String> list = new Checklist<>("Label", "One", "Two");
        list.setSelectAllVisible(false);
        list.select("Two");
        return List.of(
                List.of(new TextField("Label", "3/5/2026", ""), new DateInput("Label", DATE)),
                List.of(new DatePicker("Label", DATE), new DateInput("Label", DATE)),
                List.of(new com.vaadin.flow.component.checkbox.Checkbox("Label"), new Checkbox("Label")),
                List.of(new com.vaadin.flow.component.checkbox.Checkbox("Label", true), new Checkbox("Label", true)),
                List.of(group, list));
    }

    /** Lumo has no small checkbox, and all but hides the tick of an invalid one. */
    private static boolean differsOnPurposeInLumo(String state, Component ours) {
        return (state.equals("small") && !(ours instanceof DateInput))
                || (ours instanceof Checkbox box && box.isInvalid() && box.getValue());
    }

    /** Two fields in a line of text, so that their baselines show. */
    private static Div line(String name, List<Component> pair) {
        Div line = new Div(pair.toArray(Component[]::new));
        line.getElement().setAttribute("data-pair", pair.getFirst().getClass().getSimpleName() + ", " + name);
        return line;
    }

    private void open(Appearance.Theme theme, boolean dark) throws IOException {
        open("stage");
        useTheme(theme, dark);
        try (InputStream script = getClass().getResourceAsStream("/look.js")) {
            page.evaluate(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    private void screenshot(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Path.of("target", "screenshots", name + ".png")));
    }

    @ParameterizedTest
    @CsvSource({"LUMO, false", "LUMO, true", "AURA, false", "AURA, true", "NONE, false"})
    void everyStateMatches(Appearance.Theme theme, boolean dark) throws IOException {
        open(theme, dark);
        Div lines = new Div();
        lines.getStyle()
                .set("display", "grid")
                .set("grid-template-columns", "repeat(5, max-content)")
                .set("gap", "4px 24px");
        server(() -> STATES.forEach((name, state) -> pairs().forEach(pair -> {
            pair.forEach(state);
            lines.add(
                    theme == Appearance.Theme.LUMO && differsOnPurposeInLumo(name, pair.getLast())
                            ? new Div()
                            : line(name, pair));
        })));
        show(lines);
        page.setViewportSize(1600, 900);
        Object differences = page.evaluate("compareAll()");
        screenshot("states-" + theme + (dark ? "-dark" : ""));
        assertThat((List<?>) differences).isEmpty();
    }

    /** A date field in each state in one row, which aligns them by their baselines. */
    static Div datesInARow(String display) {
        Div row = new Div();
        row.getStyle().set("display", display).set("align-items", "baseline").set("white-space", "nowrap");
        for (String state : List.of("plain", "no label", "helper", "error", "helper and error", "tooltip")) {
            DateInput field = new DateInput("Label", DATE);
            STATES.get(state).accept(field);
            row.add(field);
        }
        return row;
    }

    @ParameterizedTest
    @ValueSource(strings = {"block", "flex"})
    @Tag(FIREFOX)
    void theSegmentsGiveADateFieldItsBaseline(String display) {
        show(ask(() -> datesInARow(display)));
        assertThat(page.evaluate(LINES_OF_SEGMENTS)).isEqualTo(1);
    }

    @Test
    void aHeightGivenLaterStretchesTheBox() throws IOException {
        open(Appearance.Theme.AURA, false);
        DateInput field = new DateInput("", DATE);
        show(field);
        server(() -> field.setHeight("120px"));
        expect(page.locator("fw-date-input [part=input-field]")).hasCSS("height", "120px");
    }

    @ParameterizedTest
    @EnumSource
    void hoverAndFocusMatch(Appearance.Theme theme) throws IOException {
        open(theme, false);
        List<Object> differences = new ArrayList<>();
        for (int index : new int[] {0, 2, 3, 4}) {
            show(new NativeButton("Before"), line("", ask(() -> pairs().get(index))));
            Locator fields = page.locator("[data-pair] > *");
            for (boolean focus : new boolean[] {false, true}) {
                page.getByText("Before").click();
                List<Object> looks = new ArrayList<>();
                for (Locator field : fields.all()) {
                    if (focus) {
                        keys("{Shift}");
                        field.locator("input").first().focus();
                    } else {
                        field.locator("input").first().hover();
                    }
                    looks.add(field.evaluate("field => lookOf(field)"));
                }
                differences.addAll((List<?>) page.evaluate(
                        "([name, a, b]) => compare(name, a, b)",
                        List.of(index + (focus ? " focus" : " hover"), looks.get(0), looks.get(1))));
            }
        }
        assertThat(differences).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"LUMO", "AURA"})
    void theyFitAFormLayoutADialogAndAGridEditor(Appearance.Theme theme) throws IOException {
        open(theme, false);
        server(() -> {
            FormLayout layout = new FormLayout();
            layout.setResponsiveSteps(
                    new FormLayout.ResponsiveStep("0", 2, FormLayout.ResponsiveStep.LabelsPosition.ASIDE));
            layout.getElement().setAttribute("data-items", true);
            pairs().forEach(pair -> layout.add(pair));
            pairs().forEach(pair -> pair.forEach(field -> {
                ((HasLabel) field).setLabel("");
                layout.addFormItem(field, "Side");
            }));
            Grid<String> grid = new Grid<>(List.of("row"));
            grid.setAllRowsVisible(true);
            for (Component field : List.of(new TextField("", "3/5/2026", ""), new DateInput("", DATE))) {
                ((HasSize) field).setWidthFull();
                grid.addColumn(row -> row).setEditorComponent(field);
            }
            grid.getEditor().setBinder(new Binder<>());
            Dialog dialog = new Dialog(layout, grid);
            dialog.setWidth("1000px");
            dialog.open();
            grid.getEditor().editItem("row");
        });
        page.setViewportSize(1280, 1200);
        expect(page.locator("vaadin-grid fw-date-input")).isVisible();
        expect(page.locator("vaadin-form-item > fw-date-input").first()).hasAccessibleName("Side");
        expect(page.locator("vaadin-form-item > fw-checkbox > input").first()).hasAccessibleName("Side");
        Object differences = page.evaluate("compareInLayouts()");
        screenshot("layouts-" + theme);
        assertThat((List<?>) differences).isEmpty();

        page.locator("vaadin-grid [data-segment]").first().click();
        keys("{ArrowRight}{ArrowUp}");
        expect(page.locator("vaadin-grid [data-segment]").nth(1)).hasValue("6");
    }

    @ParameterizedTest
    @EnumSource(names = {"LUMO", "AURA"})
    void aFilterLooksNeitherInvalidNorReadOnly(Appearance.Theme theme) throws IOException {
        open(theme, false);
        Checklist<String> list = new Checklist<>("List", "Row");
        list.setFilterVisible(true);
        show(list);
        Locator filter = page.locator("[part~=filter]");
        String look = "box => getComputedStyle(box).borderTop + getComputedStyle(box).color";
        Object plain = filter.evaluate(look);
        server(() -> STATES.get("error").andThen(STATES.get("read-only")).accept(list));
        expect(error()).isVisible();
        assertThat(filter.evaluate(look)).isEqualTo(plain);
    }

    @Test
    void partsAndPropertiesRestyleAndUnstyledLeavesTheBehaviour() throws IOException {
        open(Appearance.Theme.AURA, false);
        List<FormField<?, ?>> fields =
                List.of(new DateInput("Date"), new Checkbox("Box"), new Checklist<>("List", "Row"));
        show(fields.toArray(Component[]::new));
        page.addStyleTag(
                new Page.AddStyleTagOptions()
                        .setContent(
                                "fw-date-input[has-value]::part(separator) { color: rgb(1, 2, 3) } fw-checklist { --fw-box-background: rgb(4, 5, 6) }"));
        segment(0).press("5");
        expect(page.locator("[part=separator]").first()).hasCSS("color", "rgb(1, 2, 3)");
        expect(box("Row")).hasCSS("background-color", "rgb(4, 5, 6)");

        server(() -> fields.forEach(field -> field.addThemeVariants(FieldVariant.UNSTYLED)));
        Locator frame = page.locator("fw-date-input [part=input-field]");
        expect(frame).hasCSS("border-top-width", "0px");
        expect(frame).hasCSS("background-color", "rgba(0, 0, 0, 0)");
        expect(frame).hasCSS("box-shadow", "none");
        // The date's error moves the boxes, which must not happen in the middle of a click.
        leave();
        expect(error()).isVisible();
        for (String name : List.of("Box", "Row")) {
            expect(box(name)).hasCSS("appearance", "auto");
            expect(box(name)).hasCSS("opacity", "1");
            box(name).click();
        }
        expectScreen("5|||xxx");
    }
}
