package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ForcedColors;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.demo.site.Appearance;
import org.vaadin.addons.formwork.demo.stage.Axe;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.demo.stage.TestServer;

class AccessibilityIT extends BrowserTest {
    private static final List<String> PAGES =
            List.of("Start", "Checkbox", "Checklist", "10,000 rows", "Dates", "Calendar", "Forms", "Bridge", "Manual");

    private void visit(String name) {
        role(AriaRole.LINK, name).click();
        expect(role(AriaRole.LINK, name)).hasAttribute("aria-current", "page");
        idle();
    }

    private void choose(Appearance.Theme theme) {
        page.locator(".switches vaadin-select").first().click();
        role(AriaRole.OPTION, theme == Appearance.Theme.LUMO ? "Lumo" : "Aura").click();
        awaitTheme(theme);
    }

    private List<?> violations(Axe axe) {
        settleStyles();
        // Rows far off screen are like those near it, and axe takes minutes over ten thousand.
        page.evaluate("""
            async () => {
              document.querySelectorAll('.fw-chunk ~ .fw-chunk').forEach(chunk => chunk.remove());
              await Promise.allSettled([...document.querySelectorAll('*')].flatMap(e => e.shadowRoot?.getAnimations() ?? []).map(a => a.finished));
            }""");
        return axe.violations();
    }

    /** Leaves a partial date in each date field, and submits each form. */
    private void provokeErrors() {
        for (Locator field : page.locator("main fw-date-input").all()) {
            field.locator("[data-segment]").first().press("Delete");
            keys("0{Enter}");
        }
        if (box("Salad +2 €").count() > 0) {
            box("Salad +2 €").dblclick();
        }
        idle();
    }

    @ParameterizedTest
    @CsvSource({"AURA, false", "AURA, true", "LUMO, false", "LUMO, true"})
    void axeFindsNothingOnAnyPage(Appearance.Theme theme, boolean dark) throws IOException {
        open("");
        choose(theme);
        box("Dark").setChecked(dark);
        Axe axe = new Axe(page);
        List<Object> found = new ArrayList<>();
        int errors = 0;
        for (String name : PAGES) {
            visit(name);
            found.addAll(violations(axe));
            provokeErrors();
            errors += error().count();
            if (error().count() > 0) {
                found.addAll(violations(axe));
            }
        }
        assertThat(errors).isGreaterThan(10);
        assertThat(found).isEmpty();
    }

    /** 320 pixels is also a 1280-pixel window at 400% zoom, and 640 is one at 200%. */
    @ParameterizedTest
    @CsvSource({"AURA, 320", "LUMO, 320", "AURA, 640"})
    void aNarrowTouchScreenCutsNothingOffAndHasLargeTargets(Appearance.Theme theme, int width) {
        open(
                new Browser.NewContextOptions()
                        .setViewportSize(width, 640)
                        .setDeviceScaleFactor(2)
                        .setHasTouch(true)
                        .setIsMobile(true),
                TestServer.shared().url(""));
        choose(theme);
        for (String name : PAGES) {
            visit(name);
            assertThat((List<?>) page.evaluate("""
                width => [...document.querySelectorAll('fw-checkbox:not([theme~=unstyled]) > input, [data-segment], .fw-row:not(.fw-chunk ~ * *)')].filter(target => {
                  const box = target.getBoundingClientRect();
                  const card = (target.closest('.live') ?? document.body).getBoundingClientRect();
                  return box.width < 23.9 || box.height < 23.9 || box.right > Math.min(card.right, width);
                }).map(target => target.outerHTML)""", width)).as(name).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void forcedColoursKeepStatesAndFocusVisibleAndNothingMoves(Appearance.Theme theme) {
        open(
                new Browser.NewContextOptions()
                        .setForcedColors(ForcedColors.ACTIVE)
                        .setReducedMotion(ReducedMotion.REDUCE),
                TestServer.shared().url("stage"));
        useTheme(theme, false);
        show(
                new Checklist<>("List", "Row", "Other"),
                new DateInput("Date", LocalDate.of(2026, 3, 5)),
                new Checkbox("Box", true));
        Set<String> pictures = new HashSet<>();
        Locator selectAll = box("Select all");
        for (String row : List.of("Row", "Other", "Select all")) {
            pictures.add(Base64.getEncoder().encodeToString(selectAll.screenshot()));
            box(row).click();
        }
        assertThat(pictures).as("unchecked, mixed and checked look different").hasSize(3);
        selectAll.press("ArrowDown");
        expect(box("Row")).hasCSS("outline-style", "solid");
        segment(0).focus();
        expect(page.locator("fw-date-input [part=input-field]")).hasCSS("outline-width", "2px");
        assertThat(
                        page.locator("[data-fw-field]")
                                .evaluateAll(
                                        "all => all.flatMap(field => [...field.getAnimations({ subtree: true }), ...field.shadowRoot.getAnimations()]).length"))
                .isEqualTo(0);
        page.screenshot(
                new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", "forced-" + theme + ".png")));
    }
}
