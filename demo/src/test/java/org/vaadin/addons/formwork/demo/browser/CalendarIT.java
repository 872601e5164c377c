package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.date.DateInputGroup;
import org.vaadin.addons.formwork.date.DateRange;
import org.vaadin.addons.formwork.date.DateRangeInput;
import org.vaadin.addons.formwork.date.DateTimeInput;
import org.vaadin.addons.formwork.date.DayInfo;
import org.vaadin.addons.formwork.date.InlineRangeCalendar;
import org.vaadin.addons.formwork.date.YearMonthInput;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.demo.stage.Network;
import org.vaadin.addons.formwork.form.Form;

/** Picking, by keys and by pointer. */
@org.junit.jupiter.api.Tag(BrowserTest.FIREFOX)
class CalendarIT extends CalendarTestBase {

    @Test
    void theKeyboardOpensMovesPicksAndReturns() {
        List<String> events = new CopyOnWriteArrayList<>();
        date.addCalendarOpenedChangeListener(event -> events.add("opened " + event.isOpened()));
        date.addValueChangeListener(event -> events.add(event.getValue() + " " + event.isFromClient()));
        date.addBlurListener(event -> events.add("blur"));
        Form form = new Form(date);
        form.addSubmitListener(event -> events.add("submit"));
        show(form);
        segment(1).focus();
        keys("{Alt+ArrowDown}");
        expect(role(AriaRole.GRIDCELL, "Thursday, March 5, 2026")).isFocused();
        keys("{ArrowDown}{End}{PageDown}{Shift+PageUp}");
        expect(cell("2025-04-14")).isFocused();
        expect(popup().locator("[aria-live]")).hasText("April 2025");
        keys("{Tab}");
        expect(button("Today")).isFocused();
        keys("{Tab}{Shift+Tab}{Shift+Tab}{Enter}");
        expect(popup()).isHidden();
        expect(segment(1)).isFocused();
        expectScreen("4|14|2025|");
        assertThat(events).containsExactly("opened true", "opened false", "2025-04-14 true");
        keys("{Control+z}");
        expectScreen("3|5|2026|");
    }

    @Test
    void typingNeverOpensItAndAnOpenOneFollows() {
        show(date);
        segment(0).focus();
        keys("7");
        expect(popup()).isHidden();
        keys("{Alt+ArrowDown}");
        expect(cell("2026-07-05")).isFocused();
        keys("4/1999");
        expect(cell("1999-07-04")).hasAttribute("aria-selected", "true");
        keys("{Escape}");
        expect(popup()).isHidden();
        assertThat(ask(date::getValue)).isEqualTo(LocalDate.of(1999, 7, 4));
    }

    @Test
    void halfADateIsNoErrorWhileTheCalendarIsInUse() {
        date.clear();
        date.setInitialPosition(MARCH_5);
        show(date);
        segment(0).focus();
        keys("7");
        openCalendar();
        idle();
        expect(error()).hasCount(0);
        expect(cell("2026-07-05")).isFocused();
        page.mouse().click(1200, 700);
        expect(popup()).isHidden();
        expect(error()).hasText("Day is missing");
    }

    @Test
    void aBirthdayIn1958IsFiveClicksAway() {
        show(date);
        openCalendar();
        button("2026, Year").click();
        button("Earlier years").click();
        cell("1958-01-01").click();
        cell("1958-08-01").click();
        cell("1958-08-29").click();
        assertThat(ask(date::getValue)).isEqualTo(LocalDate.of(1958, 8, 29));
    }

    @Test
    void unavailableDaysTakeTheFocusButNoPickAndSayWhyAsText() {
        date.setMin(MARCH_5.minusDays(1));
        date.setUnavailable(day -> day.getDayOfWeek() == DayOfWeek.SUNDAY);
        date.setDayProvider(days -> Map.of(
                MARCH_5.plusDays(1),
                DayInfo.unavailable("<b>Sold</b>").withText("<i>9").withPartName("full")));
        show(date);
        openCalendar();
        expect(cell("2026-03-06")).hasAccessibleName("Friday, March 6, 2026, <i>9, <b>Sold</b>");
        expect(cell("2026-03-06")).hasAttribute("part", Pattern.compile("cell-unavailable full$"));
        expect(button("Previous month")).isDisabled();
        for (String keys : List.of("{ArrowRight}", "{ArrowRight}{ArrowRight}", "{ArrowUp}{ArrowRight}")) {
            keys(keys + "{Enter}");
            expect(popup().locator(":focus")).hasAttribute("aria-disabled", "true");
        }
        cell("2026-03-08").click(new Locator.ClickOptions().setForce(true));
        assertThat(ask(date::getValue)).isEqualTo(MARCH_5);
    }

    @Test
    void monthsTurnWithoutTheNetworkAndALateAnswerMarksItsOwn() {
        date.setUnavailable(day -> day.getDayOfMonth() == day.getMonthValue());
        show(date);
        openCalendar();
        idle();
        Network.hold();
        keys("{PageDown}");
        expect(cell("2026-04-04")).hasAttribute("aria-disabled", "true");
        keys("{Shift+PageDown}{Shift+PageDown}{PageDown}");
        expect(role(AriaRole.GRID, "May 2028")).hasAttribute("aria-busy", "true");
        Network.release();
        expect(cell("2028-05-05")).hasAttribute("aria-disabled", "true");
        expect(popup().locator("[role=gridcell][aria-disabled]")).hasCount(1);
    }

    @Test
    void aRangeIsPreviewedAndChangesOnlyWhenWhole() {
        DateRangeInput stay = withButton(new DateRangeInput("Stay"));
        DateRange before = new DateRange(MARCH_5, MARCH_5.plusDays(1));
        stay.setValue(before);
        var events = eventsOf(stay);
        show(stay);
        openCalendar();
        expect(popup().getByRole(AriaRole.GRID)).hasCount(2);
        cell("2026-04-02").click();
        cell("2026-03-30").hover();
        expect(popup().locator(".cell-in-range")).hasCount(4);
        keys("{Escape}");
        expectScreen("3|5|2026|3|6|2026|");
        assertThat(events).isEmpty();

        openCalendar();
        cell("2026-04-02").click();
        cell("2026-03-30").click();
        expectScreen("3|30|2026|4|2|2026|");
        assertThat(events).extracting(event -> event.getValue().toString()).containsExactly("2026-03-30/2026-04-02");
    }

    @Test
    void anInlineRangeDropsAHalfPickOnLeavingAndTakesAPreset() {
        InlineRangeCalendar stay = new InlineRangeCalendar("Stay", new DateRange(MARCH_5, MARCH_5));
        stay.setUnavailable(day -> day.getDayOfMonth() == 20);
        stay.setUnavailableInRangeAllowed(false);
        stay.addPreset("Early May", DateRange.parse("2026-05-01/2026-05-02"));
        stay.addPreset("All of May", DateRange.parse("2026-05-01/2026-05-31"));
        show(stay);
        expect(button("All of May")).isDisabled();
        cell("2026-03-18").click();
        expect(cell("2026-03-21")).hasAttribute("aria-disabled", "true");
        leave();
        expectScreen("5|");
        button("Early May").click();
        expectScreen("1|2|");
        expect(button("Early May")).hasAttribute("aria-pressed", "true");
        assertThat(ask(stay::getValue)).isEqualTo(DateRange.parse("2026-05-01/2026-05-02"));
        server(() -> stay.setWidth("320px"));
        expect(page.getByRole(AriaRole.GRID)).hasCount(1);
    }

    @Test
    void aDateTimeKeepsItsTimeOrGoesOnToIt() {
        DateTimeInput launch = withButton(new DateTimeInput("Launch", MARCH_5.atTime(14, 30)));
        launch.setInitialPosition(MARCH_5);
        show(launch);
        openCalendar();
        cell("2026-03-09").click();
        assertThat(ask(launch::getValue)).isEqualTo(LocalDateTime.of(2026, 3, 9, 14, 30));
        server(launch::clear);
        openCalendar();
        cell("2026-03-10").click();
        expect(segment(3)).isFocused();
        expect(error()).hasCount(0);
        keys("915a");
        assertThat(ask(launch::getValue)).isEqualTo(LocalDateTime.of(2026, 3, 10, 9, 15));
    }

    @Test
    void aGroupPicksForTheEntryLastFocusedAndAMonthFieldFromMonths() {
        DateInputGroup flights = withButton(new DateInputGroup("Flights"));
        flights.addEntry("Out").setValue(MARCH_5);
        flights.addEntry("Back").setValue(MARCH_5.plusMonths(1));
        YearMonthInput expiry = withButton(new YearMonthInput("Expiry", YearMonth.of(2026, 3)));
        expiry.setMax(YearMonth.of(2027, 6));
        expiry.setUnavailable(month -> month.getMonthValue() == 2);
        show(flights, expiry);
        segment(4).click();
        openCalendar();
        cell("2026-04-09").click();
        assertThat(ask(flights::getValue)).containsExactly(MARCH_5, LocalDate.of(2026, 4, 9));

        server(() -> expiry.setCalendarOpened(true));
        button("Next year").click();
        expect(cell("2027-02-01")).hasAttribute("aria-disabled", "true");
        expect(cell("2027-07-01")).hasAttribute("aria-disabled", "true");
        role(AriaRole.GRIDCELL, "June 2027").click();
        assertThat(ask(expiry::getValue)).isEqualTo(YearMonth.of(2027, 6));
        assertThat(ask(expiry::isCalendarOpened)).isFalse();
    }

    @Test
    void theLocaleGivesNamesWeeksAndDirection() {
        date.setLocale(Locale.GERMANY);
        date.setWeekNumbersVisible(true);
        show(date);
        button("Kalender öffnen").click();
        expect(page.getByRole(AriaRole.COLUMNHEADER).nth(1)).hasAccessibleName("Montag");
        expect(role(AriaRole.GRID, "März 2026").getByRole(AriaRole.ROWHEADER).first())
                .hasText("9");
        server(() -> date.setLocale(Locale.forLanguageTag("he-IL")));
        keys("{ArrowLeft}");
        expect(cell("2026-03-06")).isFocused();
        assertThat(cell("2026-03-06").boundingBox().x)
                .isLessThan(cell("2026-03-05").boundingBox().x);
        server(() -> date.setReadOnly(true));
        expect(cell("2026-03-06")).hasCount(0);
    }

    @Test
    void aFirstEndGoesWithAShortcutOrAValueFromJava() {
        InlineRangeCalendar stay = new InlineRangeCalendar("Stay", new DateRange(MARCH_5, MARCH_5));
        show(stay);
        for (Runnable interruption :
                List.<Runnable>of(() -> keys("{F2}"), () -> server(() -> stay.setValue(stay.getValue())))) {
            cell("2026-03-16").click();
            expectScreen("16|");
            interruption.run();
            expectScreen("5|");
        }
    }

    @Test
    void aPickNeverGoesToAnotherEntryThanTheOneItWasOpenedFor() {
        DateInputGroup flights = withButton(new DateInputGroup("Flights"));
        flights.addEntry("Out").setValue(MARCH_5);
        DateInputGroup.Entry back = flights.addEntry("Back");
        show(flights);
        segment(3).click();
        openCalendar();
        server(() -> back.setReadOnly(true));
        expect(popup()).isHidden();
        expect(button("Open calendar")).isDisabled();
        expect(page.locator("[data-segment]:focus")).hasCount(1);
    }
}
