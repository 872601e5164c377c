package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.InlineCalendar;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.demo.stage.TestServer;
import org.vaadin.addons.formwork.form.Form;
import org.vaadin.addons.formwork.form.SubmitEvent;

/** Every browser test runs under a context path and behind Spring Security. These cover the rest of delivery. */
class PackagingIT extends BrowserTest {

    @SuppressWarnings("unchecked")
    private List<String> loadedModules() {
        return (List<String>)
                page.evaluate(
                        "performance.getEntriesByType('resource').map(entry => entry.name).filter(url => url.includes('/formwork/'))");
    }

    private int gzippedSizeOfLoadedModules() throws IOException {
        int total = 0;
        for (String url : loadedModules()) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (GZIPOutputStream zip = new GZIPOutputStream(bytes)) {
                zip.write(page.request().get(url).body());
            }
            total += bytes.size();
        }
        return total;
    }

    @Test
    void aPageLoadsOnlyWhatItUsesWithinTheBudget() throws IOException {
        open("stage");
        assertThat(loadedModules()).isEmpty();
        show(new Checkbox());
        assertThat(loadedModules())
                .anyMatch(url -> url.contains("/checkbox-"))
                .noneMatch(url -> url.matches(".*/(checklist|date|form)-.*"));
        System.out.println("A Checkbox's code, gzipped: " + gzippedSizeOfLoadedModules() + " B");
        assertThat(gzippedSizeOfLoadedModules()).isLessThanOrEqualTo(8 * 1024);
        show(new Form(new Checklist<>(), new DateInput()));
        page.evaluate(
                "void Promise.all(['bridge', 'field'].map(name => import(`./VAADIN/static/formwork/${name}.nocache.js`))).then(() => window.bridge = true)");
        page.waitForFunction("window.bridge");
        System.out.println("The pack without the calendar, gzipped: " + gzippedSizeOfLoadedModules() + " B");
        assertThat(gzippedSizeOfLoadedModules()).isLessThanOrEqualTo(45 * 1024);
    }

    @Test
    void theCalendarLoadsOnlyWhereItIsUsedAndWithinItsBudget() throws IOException {
        open("stage");
        DateInput date = new DateInput();
        show(date);
        assertThat(loadedModules())
                .noneMatch(url -> page.request().get(url).text().contains("calendar-grid"));
        int without = gzippedSizeOfLoadedModules();
        server(() -> date.setCalendarOpened(true));
        expect(page.getByRole(AriaRole.GRID)).isVisible();
        show(new InlineCalendar());
        System.out.println("The calendar's code, gzipped: " + (gzippedSizeOfLoadedModules() - without) + " B");
        assertThat(gzippedSizeOfLoadedModules() - without).isBetween(1, 15 * 1024);
    }

    @Test
    void noBrowserKeepsAnOldModule() {
        open("");
        assertThat(loadedModules()).isNotEmpty().allMatch(url -> url.matches(".*-[A-Z0-9]{8}\\.cache\\.js"));
        assertThat(page.request().get(loadedModules().getFirst()).headers().get("cache-control"))
                .contains("max-age=31536000");
        assertThat(page.request()
                        .get(TestServer.shared().url("VAADIN/static/formwork/bridge.nocache.js"))
                        .headers()
                        .get("cache-control"))
                .containsAnyOf("no-cache", "max-age=0");
    }

    @Test
    void worksUnderAPolicyWithoutEvalOrInlineStyles() {
        open("stage?csp");
        List<SubmitEvent> submits = new CopyOnWriteArrayList<>();
        Form form = new Form(new Checklist<>("", "Row"), new Checkbox("Box"), new DateInput());
        form.addSubmitListener(submits::add);
        show(form);
        box("Row").click();
        keys("{Tab} {Tab}352026{Enter}");
        expectScreen("xxx3|5|2026|");
        assertThat(submits).hasSize(1);
        expect(box("Row")).hasCSS("appearance", "none");
        assertThat(page.evaluate("violations.filter(violation => violation.includes('formwork'))"))
                .isEqualTo(List.of());
        page.evaluate("document.head.append(Object.assign(document.createElement('style'), { textContent: 'b{}' }))");
        awaitScript(page, "violations.at(-1)?.startsWith('style-src')");
    }
}
