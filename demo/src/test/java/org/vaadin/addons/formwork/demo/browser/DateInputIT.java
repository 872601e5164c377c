package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.options.AriaRole;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.DateInputI18n;
import org.vaadin.addons.formwork.date.DateRangeInput;
import org.vaadin.addons.formwork.date.SegmentType;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.demo.stage.TestServer;
import org.vaadin.addons.formwork.form.Form;

/** What needs Chromium's own means: an IME, a time zone, a phone's user agent. */
class DateInputIT extends BrowserTest {
    private final DateInput field = new DateInput("Date");

    @Test
    void segmentsAreNamedSpinbuttonsInANamedGroup() {
        field.setValue(LocalDate.of(2024, 2, 5));
        field.setI18n(new DateInputI18n().setSegmentName(SegmentType.YEAR, "Which year"));
        show(field);
        assertThat(page.locator("fw-date-input").ariaSnapshot())
                .contains("group \"Date\"", "spinbutton \"Month\"", "spinbutton \"Which year\"");
        expect(role(AriaRole.SPINBUTTON, "Day")).hasAttribute("aria-valuemax", "29");
        expect(role(AriaRole.SPINBUTTON, "Day")).hasAttribute("aria-valuenow", "5");
        expect(segment(0)).hasAttribute("inputmode", "numeric");
        server(() -> UI.getCurrent().setLocale(Locale.GERMANY));
        expect(segment(0)).hasAccessibleName("Tag");
        expectScreen("05|02|2024|");
        server(field::clear);
        expect(segment(0)).hasAttribute("placeholder", "tt");
    }

    @Test
    void fieldsOfOneLayoutShareNothingElse() {
        DateInput other = new DateInput("Other");
        field.setRequired(true);
        show(field, other);
        segment(0).click();
        keys("2");
        server(() -> other.setFormat("yyyy-MM-dd"));
        keys("9");
        expectScreen("2|9|||||");
        expect(segment(1)).hasAttribute("aria-valuemax", "29");
        expect(page.locator("[aria-required]")).hasCount(3);
        expect(segment(3)).hasAccessibleName("Year");
        show(new DateInput("Later"));
        expectScreen("|||");
        expect(segment(0)).hasAccessibleName("Month");
        expect(segment(1)).hasAttribute("aria-valuemax", "31");
        expect(page.locator("[aria-required]")).hasCount(0);
    }

    @Test
    void aPageShowsMoreLayoutsThanItsUiShares() {
        open("stage");
        List<String> names =
                IntStream.range(0, 60).mapToObj(number -> "Year " + number).toList();
        show(names.stream()
                .map(name -> {
                    DateInput named = new DateInput();
                    named.setI18n(new DateInputI18n().setSegmentName(SegmentType.YEAR, name));
                    return named;
                })
                .toArray(DateInput[]::new));
        assertThat(page.locator("[data-segment=year]").evaluateAll("inputs => inputs.map(input => input.ariaLabel)"))
                .isEqualTo(names);
    }

    @Test
    void anErrorStandsBelowAHelperThatCameAfterIt() {
        field.setErrorMessage("Wrong");
        field.setInvalid(true);
        show(field);
        server(() -> field.setHelperText("Help"));
        assertThat(error().boundingBox().y)
                .isGreaterThan(page.locator("[slot=helper]").boundingBox().y);
    }

    @Test
    void onAnIphoneTheyAreTextboxes() {
        open(
                new Browser.NewContextOptions()
                        .setUserAgent(
                                "Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) AppleWebKit/605.1.15 Version/18.0 Mobile/15E148 Safari/604.1"),
                TestServer.shared().url("stage"));
        show(field);
        expect(role(AriaRole.TEXTBOX, "Month")).isVisible();
    }

    @Test
    void anImeIsReadWhenItCommits() {
        field.setLocale(Locale.JAPAN);
        show(field);
        segment(0).click();
        CDPSession session = page.context().newCDPSession(page);
        JsonObject composing = JsonParser.parseString("{text: '２０２４０３', selectionStart: 6, selectionEnd: 6}")
                .getAsJsonObject();
        session.send("Input.imeSetComposition", composing);
        server(() -> field.setHelperText("A render in the middle"));
        expectScreen("２０２４０３|||");
        page.keyboard().insertText("２０２４０３");
        page.keyboard().insertText("05");
        session.detach();
        expectScreen("2024|03|05|");
        assertThat(ask(field::getValue)).isEqualTo(LocalDate.of(2024, 3, 5));
    }

    @Test
    void autofillWritesSegmentsWithoutTakingFocus() {
        field.setBirthday(true);
        show(field);
        leave();
        page.evaluate("""
            for (const [part, value] of [['day', '09'], ['month', '2'], ['year', '1984']]) {
              const input = document.querySelector(`[autocomplete=bday-${part}]`);
              input.value = value;
              input.dispatchEvent(new Event('input', { bubbles: true }));
            }""");
        assertThat(ask(field::getValue)).isEqualTo(LocalDate.of(1984, 2, 9));
        expect(page.locator("#elsewhere")).isFocused();
    }

    @ParameterizedTest
    @CsvSource({"Pacific/Apia, 2026-01-31T23:30:00Z, 2|1|2026|", "America/Sao_Paulo, 2026-01-01T01:00:00Z, 12|31|2025|"
    })
    void noZoneOrDayShiftsADate(String zone, Instant now, String today) {
        open(
                new Browser.NewContextOptions().setTimezoneId(zone),
                TestServer.shared().url("stage"));
        page.clock().setSystemTime(now.toEpochMilli());
        show(field);
        segment(0).click();
        keys("{ArrowUp}{Tab}{ArrowUp}{Tab}{ArrowUp}");
        expectScreen(today);
        segment(0).click();
        // Samoa skipped this day.
        keys("12302011");
        assertThat(ask(field::getValue)).isEqualTo(LocalDate.of(2011, 12, 30));
    }

    @ParameterizedTest
    @CsvSource({"he, true", "ar, false"})
    void onARightToLeftPageTheLanguageGivesTheDatesDirection(String language, boolean leftToRight) {
        field.setLocale(Locale.forLanguageTag(language));
        Div rightToLeft = new Div(field);
        rightToLeft.getElement().setAttribute("dir", "rtl");
        show(rightToLeft);
        assertThat(segment(0).boundingBox().x < segment(2).boundingBox().x).isEqualTo(leftToRight);
        segment(0).press(leftToRight ? "ArrowRight" : "ArrowLeft");
        expect(segment(1)).isFocused();
    }

    @Test
    void entriesAreNamedAndKeysCrossThem() {
        DateRangeInput range = new DateRangeInput("Stay");
        range.setNames("from", "to");
        show(new Form(range));
        segment(2).press("ArrowRight");
        expect(segment(3)).isFocused();
        assertThat(page.locator("fw-date-input").ariaSnapshot())
                .containsPattern("group \"End date\":\\s+- spinbutton \"Month\"");
        segment(0).click();
        keys("352026342026");
        expect(error()).hasText("The end date is before the start date");
        assertThat(formData()).isEqualTo("from=2026-03-05&to=2026-03-04");
    }

    @Test
    void prefixAndSuffixStandAroundTheSegmentsAndTheLabelGivesFocus() {
        field.setPrefixComponent(new Span("from"));
        field.setSuffixComponent(new Span("on"));
        show(field);
        assertThat(segment(1).boundingBox().x)
                .isBetween(
                        page.locator("[slot=prefix]").boundingBox().x,
                        page.locator("[slot=suffix]").boundingBox().x);
        page.locator("label").click();
        expect(segment(0)).isFocused();
    }

    @Test
    void whatIsAddedToAShownFieldTakesItsPlace() {
        field.setValue(LocalDate.of(2026, 3, 5));
        show(field, new DateInput("Another"));
        server(() -> field.setSuffixComponent(new Span("on")));
        server(() -> field.setClearButtonVisible(true));
        server(() -> field.setPrefixComponent(new Span("from")));
        assertThat(Stream.of("[slot=prefix]", "[data-segment]", "[part~=clear-button]", "[slot=suffix]")
                        .map(selector -> page.locator(selector).first().boundingBox().x))
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
