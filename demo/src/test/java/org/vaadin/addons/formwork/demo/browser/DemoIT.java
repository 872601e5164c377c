package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.demo.site.Appearance;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.demo.stage.TestServer;

/** Does each of the demo's tasks. All but drawing use the keyboard alone, from the top of the page. */
class DemoIT extends BrowserTest {

    private void tabTo(Locator target) {
        expect(target).isAttached();
        for (int presses = 0; !(boolean) target.evaluate("element => element.matches(':focus')"); presses++) {
            assertThat(presses).as("Tab reaches " + target).isLessThan(100);
            keys("{Tab}");
        }
    }

    private void use(Locator target, String keys) {
        tabTo(target);
        keys(keys);
    }

    private void typeInto(String field, String keys) {
        use(role(AriaRole.GROUP, field).locator("[data-segment]").first(), keys);
    }

    private void expectOnServer(String field, String value) {
        expect(page.locator(".values > div:has(> span:text-is('" + field + "')) > code"))
                .hasText(value);
    }

    @Test
    void ordering() {
        open("");
        use(box("Basil"), " ");
        typeInto("Delivery date", "3/5/2026{Enter}");
        expect(box("I accept the terms")).isFocused();
        keys(" {Enter}");
        expect(page.getByText("Ordered [Basil] for 2026-03-05")).isVisible();
    }

    @Test
    void switches() {
        open("");
        use(role(AriaRole.BUTTON, "Theme Aura"), "l");
        awaitTheme(Appearance.Theme.LUMO);
        use(page.locator("vaadin-select-value-button").nth(1), "d");
        use(box("Dark"), " {Tab} ");
        for (int load = 0; load < 2; load++) {
            expect(box("Alle auswählen").first()).isVisible();
            expect(page.locator("html")).hasAttribute("dir", "rtl");
            expect(page.locator("html")).hasCSS("color-scheme", "dark");
            awaitTheme(Appearance.Theme.LUMO);
            page.navigate(TestServer.shared().url("checklist"));
        }
    }

    @Test
    void halfADateSurvivesAReloadOfTheFirstPage() {
        open("");
        typeInto("Delivery date", "3/5/{Tab} ");
        expectOnServer("I accept the terms", "true");
        page.reload();
        Locator segments = role(AriaRole.GROUP, "Delivery date").locator("[data-segment]");
        expect(segments.nth(1)).hasValue("5");
        use(segments.nth(2), "2026{Enter}");
        expect(page.getByText("Ordered [] for 2026-03-05")).isVisible();
    }

    @Test
    void sourceIsCopiedWithItsImportsAndFoldsOnAPhone() {
        open("");
        page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
        role(AriaRole.BUTTON, "Copy OrderForm.java").click();
        expect(role(AriaRole.BUTTON, "Copy OrderForm.java")).hasText("Copied");
        assertThat((String) page.evaluate("navigator.clipboard.readText()"))
                .startsWith("import ")
                .contains("class OrderForm");
        page.setViewportSize(390, 800);
        page.navigate(TestServer.shared().url("checkbox"));
        expect(page.getByText("CheckboxStates.java")).isVisible();
        idle();
        expect(page.locator("pre").first()).isHidden();
    }

    @Test
    void theFirstPageHasTheReadmesFigures() {
        open("");
        awaitTheme(Appearance.Theme.AURA);
        use(box("Basil"), " ");
        typeInto("Delivery date", "3/5/2026");
        expectOnServer("Delivery date", "2026-03-05");
        expect(role(AriaRole.CELL, "Show 10,000 rows")).isVisible();
        settleStyles();
        page.screenshot(
                new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of("target/screenshots/start.png")));
    }

    @Test
    void theManualIsReachable() {
        open("");
        role(AriaRole.LINK, "Read the manual").click();
        role(AriaRole.LINK, "Languages").click();
        expect(role(AriaRole.HEADING, "For all fields")).isVisible();
        PlaywrightAssertions.assertThat(page).hasTitle("Languages · Formwork");
        expect(role(AriaRole.LINK, "Manual")).hasAttribute("aria-current", "page");
    }

    @Test
    void everyPageOfTheManualFitsAPhoneAndLinksOnlyToOthers() throws IOException {
        open("manual");
        page.setViewportSize(375, 700);
        List<String> pages;
        try (Stream<Path> files = Files.list(Path.of("../docs"))) {
            pages = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".md"))
                    .map(name -> "manual/" + name.replace(".md", ""))
                    .toList();
        }
        for (String path : pages) {
            page.navigate(TestServer.shared().url(path));
            expect(page.locator("vaadin-markdown h1")).isVisible();
            assertThat(page.evaluate("document.documentElement.scrollWidth"))
                    .as(path)
                    .isEqualTo(375);
            for (Locator link : page.locator("vaadin-markdown a:not([href^=http], [href^='#'])")
                    .all()) {
                assertThat(link.getAttribute("href")).as(path).isIn(pages);
            }
            if (path.endsWith("dates")) {
                page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/manual-phone.png")));
            }
        }
    }

    @Test
    void checkboxes() {
        open("checkbox");
        use(box("Some files are shared"), " ");
        use(box("Paid"), "  ");
        expect(page.getByText("Rent", new Page.GetByTextOptions().setExact(true)))
                .isHidden();
        use(box("Favourite"), " {Tab} ");
        use(box("Unstyled"), " ");
        expectOnServer("Some files are shared", "true");
        expectOnServer("Favourite", "false");
        expectOnServer("Unstyled", "true");
    }

    @Test
    void checklists() {
        open("checklist");
        use(box("Select all").first(), " ");
        use(box("Admin"), " ");
        use(box("Salad +2 €"), " {ArrowDown} {ArrowDown} ");
        use(box("Text message"), "{Enter}");
        expectOnServer("Opening days", "[]");
        expectOnServer("Permissions", "[Sales/Orders/Read, Admin/Users, Admin/Audit log]");
        expect(error()).hasText("Select at most 2");
        expectOnServer("Notify me by", "[sms]");
    }

    @Test
    void tenThousandRows() {
        open("scale");
        use(page.locator("input[type=search]"), "zurich{Enter} ");
        expect(page.locator("[slot=status]")).hasText("2,000 of 10,000 shown · 2,000 of 10,000 selected");
    }

    @Test
    void dates() {
        open("dates");
        typeInto("By locale", "352026");
        typeInto("A weekday in 2027", "122027");
        typeInto("Birthday", "2/9/84");
        typeInto("Composed", "532026");
        typeInto("Hotel stay", "352026392026");
        typeInto("Flights", "352026");
        typeInto("Alarm", "{ArrowUp}");
        typeInto("Launch", "352026789p");
        typeInto("Card expiry", "32028");
        expectOnServer("By locale", "2026-03-05");
        expectOnServer("Birthday", "1984-02-09");
        expectOnServer("Composed", "2026-03-05");
        expectOnServer("Hotel stay", "2026-03-05/2026-03-09");
        expectOnServer("Flights", "[2026-03-05, null]");
        expectOnServer("Alarm", "07:30");
        expectOnServer("Launch", "2026-03-05T19:08:09");
        expectOnServer("Card expiry", "2028-03");
    }

    @Test
    void aPostWithItsCsrfToken() {
        open("forms");
        typeInto("Delivery date", "352026{Tab} ");
        use(role(AriaRole.BUTTON, "Send"), "{Enter}");
        expect(role(AriaRole.HEADING, "What the server received")).isVisible();
        expect(page.locator("pre")).hasText("topping = [Basil] delivery = 2026-03-05 terms = true");
    }

    @Test
    void aResourceAndALiveObject() {
        open("bridge");
        expect(box("Turku")).isVisible();
        use(role(AriaRole.RADIO, "Finland"), "{ArrowDown}");
        use(box("Porto"), " ");
        use(role(AriaRole.BUTTON, "Go deeper"), "{Enter}");
        expectOnServer("Cities", "[Porto]");
        expect(page.getByText("home/down")).isVisible();
    }

    @Test
    void aSignatureSurvivesAReloadAndIsSubmitted() {
        open("bridge");
        awaitTheme(Appearance.Theme.AURA);
        Locator canvas = page.locator("canvas");
        String hasInk =
                "() => document.querySelector('canvas')?.getContext('2d').getImageData(0, 0, 260, 120).data.some(Boolean)";
        canvas.scrollIntoViewIfNeeded();
        BoundingBox area = canvas.boundingBox();
        page.mouse().move(area.x + 20, area.y + 20);
        page.mouse().down();
        page.mouse().move(area.x + 200, area.y + 90, new Mouse.MoveOptions().setSteps(8));
        page.mouse().up();
        expect(page.getByText("1 strokes on the server")).isVisible();
        page.reload();
        page.waitForFunction(hasInk);
        use(role(AriaRole.BUTTON, "Sign"), "{Enter}");
        expect(page.getByText("Received 1 strokes")).isVisible();
        use(role(AriaRole.BUTTON, "Clear"), "{Enter}");
        page.waitForFunction("!(" + hasInk + ")()");
    }
}
