package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ForcedColors;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.data.binder.Binder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.DateRange;
import org.vaadin.addons.formwork.date.DateRangeInput;
import org.vaadin.addons.formwork.date.DayInfo;
import org.vaadin.addons.formwork.date.InlineCalendar;
import org.vaadin.addons.formwork.date.InlineRangeCalendar;
import org.vaadin.addons.formwork.demo.site.Appearance;
import org.vaadin.addons.formwork.demo.stage.Axe;
import org.vaadin.addons.formwork.demo.stage.TestServer;
import org.vaadin.addons.formwork.form.Form;

/** Where the calendar stands, what it stands in, and how it looks. */
class CalendarPlacementIT extends CalendarTestBase {

    private void screenshot(String name) {
        settleStyles();
        page.screenshot(
                new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", "calendar-" + name + ".png")));
    }

    @Test
    void itIsNotClippedFollowsScrollingAndFlips() {
        Div above = new Div();
        above.setHeight("640px");
        Div below = new Div();
        below.setHeight("900px");
        Div scroller = new Div(above, date, below);
        scroller.setId("scroller");
        scroller.getStyle()
                .set("overflow", "auto")
                .set("transform", "translateZ(0)")
                .setHeight("710px")
                .setWidth("220px");
        show(scroller);
        openCalendar();
        BoundingBox flipped = popup().boundingBox();
        assertThat(flipped.y + flipped.height).isLessThan(segment(0).boundingBox().y);
        page.locator("#scroller").evaluate("scroller => scroller.scrollTop = 600");
        settleStyles();
        assertThat(popup().boundingBox().y - segment(0).boundingBox().y).isBetween(20.0, 50.0);
        cell("2026-03-07").click();
        assertThat(ask(date::getValue)).isEqualTo(MARCH_5.plusDays(2));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void inADialogOrPopoverEscapeClosesTheCalendarAlone(boolean inDialog) {
        open("stage");
        Button target = new Button("Target");
        Popover popover = new Popover();
        popover.setTarget(target);
        Dialog dialog = new Dialog();
        (inDialog ? dialog : popover).add(date);
        show(target, popover, dialog);
        server(inDialog ? dialog::open : popover::open);
        openCalendar();
        keys("{Tab}{Tab}{Escape}");
        expect(popup()).isHidden();
        expect(segment(0)).isFocused();
        button("Open calendar").press("Enter");
        cell("2026-03-31").click();
        assertThat(ask(date::getValue)).isEqualTo(LocalDate.of(2026, 3, 31));
        expect(segment(0)).isVisible();
        keys("{Escape}");
        expect(segment(0)).isHidden();
    }

    @Test
    void inAGridEditorOpeningIsNotLeaving() {
        LocalDate[] row = {MARCH_5};
        Grid<LocalDate[]> grid = new Grid<>();
        Binder<LocalDate[]> binder = new Binder<>();
        binder.bind(date, item -> item[0], (item, day) -> item[0] = day);
        grid.setItems(List.<LocalDate[]>of(row));
        grid.getEditor().setBinder(binder);
        grid.addColumn(item -> item[0]).setEditorComponent(date);
        grid.setHeight("120px");
        date.setLabel(null);
        date.addBlurListener(event -> grid.getEditor().cancel());
        show(grid);
        server(() -> grid.getEditor().editItem(row));
        segment(0).click();
        openCalendar();
        button("Next month").click();
        cell("2026-04-09").focus();
        keys("{ArrowDown}{Enter}");
        assertThat(ask(grid.getEditor()::isOpen)).isTrue();
        assertThat(row).containsExactly(LocalDate.of(2026, 4, 12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Pacific/Kiritimati", "Pacific/Pago_Pago"})
    void noTimeZoneShiftsADayAndTodayIsTheBrowsers(String zone) {
        open(
                new Browser.NewContextOptions().setTimezoneId(zone),
                TestServer.shared().url("stage"));
        page.clock().setFixedTime("2026-06-15T10:30:00Z");
        show(date);
        openCalendar();
        role(AriaRole.GRIDCELL, "Sunday, March 1, 2026").click();
        assertThat(ask(date::getValue)).isEqualTo(LocalDate.of(2026, 3, 1));
        openCalendar();
        button("Today").click();
        assertThat(ask(date::getValue)).isEqualTo(LocalDate.of(2026, 6, zone.contains("Pago") ? 14 : 16));
    }

    @Test
    void onAPhoneItIsASheetWithLargeTargetsThatFocusesNoInput() {
        open(
                new Browser.NewContextOptions()
                        .setViewportSize(320, 640)
                        .setHasTouch(true)
                        .setIsMobile(true),
                TestServer.shared().url("stage"));
        show(date);
        useTheme(Appearance.Theme.AURA, false);
        page.evaluate("addEventListener('focusin', event => window.typed ||= event.target.matches('input'))");
        button("Open calendar").tap();
        BoundingBox sheet = page.locator("[part~=calendar-popup]").boundingBox();
        assertThat(List.of(sheet.x, sheet.width, (double) Math.round(sheet.y + sheet.height)))
                .containsExactly(0.0, 320.0, 640.0);
        for (Locator target : popup().locator("[data-date], button:visible").all()) {
            assertThat(Math.min(target.boundingBox().width, target.boundingBox().height))
                    .isGreaterThanOrEqualTo(44);
        }
        screenshot("phone");
        page.touchscreen().tap(160, 20);
        expect(popup()).isHidden();
        button("Open calendar").tap();
        cell("2026-03-09").tap();
        assertThat(ask(date::getValue)).isEqualTo(LocalDate.of(2026, 3, 9));
        assertThat(page.evaluate("!!window.typed")).isEqualTo(false);
    }

    @ParameterizedTest
    @CsvSource({"AURA, false, NONE", "AURA, true, NONE", "LUMO, false, NONE", "LUMO, true, NONE", "AURA, false, ACTIVE"
    })
    void axeFindsNothingWhileItIsOpen(Appearance.Theme theme, boolean dark, ForcedColors forced) throws IOException {
        open(
                new Browser.NewContextOptions().setViewportSize(1280, 900).setForcedColors(forced),
                TestServer.shared().url("stage"));
        DateRange range = new DateRange(MARCH_5.plusDays(5), MARCH_5.plusDays(13));
        InlineRangeCalendar stay = new InlineRangeCalendar("Stay", range);
        stay.setDayProvider(days -> days.start()
                .datesUntil(days.end().plusDays(1))
                .collect(Collectors.toMap(
                        day -> day,
                        day -> day.getDayOfMonth() > 26
                                ? DayInfo.unavailable("Sold out")
                                : DayInfo.available().withText("€" + (day.getDayOfMonth() + 90)))));
        InlineCalendar years = new InlineCalendar("Years", MARCH_5);
        DateRangeInput period = withButton(new DateRangeInput("Period"));
        period.setValue(range);
        period.setWeekNumbersVisible(true);
        period.addPreset("Mid March", range);
        period.addPreset("Last 7 days", today -> new DateRange(today.minusDays(6), today));
        show(
                new HorizontalLayout(stay, years),
                new HorizontalLayout(new DatePicker("Theirs", MARCH_5), period, withButton(new DateInput("Empty"))));
        useTheme(theme, dark);
        Axe axe = new Axe(page);
        String[] fields = {"fw-date-input", "fw-inline-calendar"};
        role(AriaRole.GROUP, "Years").locator("[data-action=years]").click();
        assertThat(axe.violations(fields)).isEmpty();
        role(AriaRole.GROUP, "Years")
                .locator("[data-date='2026-01-01']:visible")
                .click();
        openCalendar();
        idle();
        screenshot(theme + (dark ? "-dark" : "") + (forced == ForcedColors.ACTIVE ? "-forced" : ""));
        assertThat(axe.violations(fields)).isEmpty();
    }

    /** Not in Firefox, whose driver sends a double click as two single ones. */
    @Test
    void aDoubleClickOrAHeldEnterPicksAndDoesNothingElse() {
        List<Object> events = new CopyOnWriteArrayList<>();
        NativeButton covered = new NativeButton("Covered", events::add);
        covered.getElement().setAttribute("type", "button").getStyle().set("display", "block");
        covered.setWidth("400px");
        covered.setHeight("400px");
        Form form = new Form(date, covered);
        form.addSubmitListener(events::add);
        show(form);
        openCalendar();
        cell("2026-03-11").dblclick();
        keys("{Control+z}");
        expectScreen("3|5|2026|");
        keys("{Alt+ArrowDown}{ArrowRight}");
        page.keyboard().down("Enter");
        page.keyboard().down("Enter");
        page.keyboard().up("Enter");
        expectScreen("3|6|2026|");
        assertThat(events).isEmpty();
        button("Covered").click();
        page.waitForCondition(() -> events.size() == 1);
    }
}
