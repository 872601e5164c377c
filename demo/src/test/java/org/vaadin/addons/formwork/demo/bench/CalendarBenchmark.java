package org.vaadin.addons.formwork.demo.bench;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.demo.site.Appearance;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;

/** Sets the calendar beside DatePicker's. Run it with ./run bench; it is no part of the tests. */
class CalendarBenchmark extends BrowserTest {
    private static final LocalDate DATE = LocalDate.of(2026, 3, 5);
    private static final int RUNS = 21;

    private Stopwatch stopwatch;

    @BeforeEach
    void openAFreshPage() throws IOException {
        open("stage");
        useTheme(Appearance.Theme.AURA, false);
        stopwatch = new Stopwatch(page);
    }

    private static DateInput field(String label, boolean button) {
        DateInput field = new DateInput(label, DATE);
        if (button) {
            field.setCalendarButtonVisible(true);
        }
        return field;
    }

    private static void report(String work, List<Stopwatch.Result> results) {
        System.out.printf(
                Locale.ROOT,
                "%-52s %.1f ms | %.1f ms%n",
                work,
                results.get(0).millis(),
                results.get(1).millis());
    }

    private void closeBoth() {
        keys("{Escape}");
        expect(page.getByRole(AriaRole.GRID)).hasCount(0);
        idle();
    }

    @Test
    void openingAndMovingAMonth() {
        show(new HorizontalLayout(new DatePicker("Theirs", DATE), field("Ours", true)));
        Locator theirs = page.locator("vaadin-date-picker [part~=toggle-button]");
        Locator ours = page.locator("fw-date-input [part~=toggle-button]");
        report(
                "Open: Vaadin | Formwork",
                stopwatch.medians(
                        RUNS, this::closeBoth, List.of(() -> stopwatch.click(theirs), () -> stopwatch.click(ours))));
        report("Move a month: Vaadin | Formwork", List.of(movingAMonth(theirs), movingAMonth(ours)));
    }

    /** DatePicker has no button for it, so both get PageDown. Its scrolling goes on after the first frame, which is all that counts here. */
    private Stopwatch.Result movingAMonth(Locator toggle) {
        closeBoth();
        toggle.click();
        expect(page.getByRole(AriaRole.GRID).first()).isAttached();
        keys("{ArrowDown}");
        return stopwatch.median(RUNS, () -> {}, () -> stopwatch.press("PageDown"));
    }

    @Test
    void aHundredFields() {
        Function<Boolean, Supplier<Stopwatch.Result>> showing =
                button -> () -> stopwatch.onServer(stage -> stage.add(new Div(IntStream.range(0, 100)
                        .mapToObj(number -> field("Date " + number, button))
                        .toArray(Component[]::new))));
        report(
                "Show 100 date fields: without | with a button",
                stopwatch.medians(2 * RUNS + 1, this::show, List.of(showing.apply(false), showing.apply(true))));
    }
}
