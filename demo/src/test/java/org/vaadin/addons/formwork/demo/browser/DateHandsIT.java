package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.binder.Binder;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.DateInputGroup;
import org.vaadin.addons.formwork.date.DateTimeInput;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.demo.stage.Network;

/** The mouse, corrections and interruptions, and what is saved after them. */
@Tag(BrowserTest.FIREFOX)
class DateHandsIT extends BrowserTest {
    private static final LocalDate OLD = LocalDate.of(2020, 11, 20);
    private final DateInput field = new DateInput("Date");
    private final Div layout = new Div(field);
    private final AtomicReference<LocalDate> bean = new AtomicReference<>(OLD);
    private final Binder<AtomicReference<LocalDate>> binder = new Binder<>();

    @BeforeEach
    void showABoundField() {
        binder.bind(field, AtomicReference::get, AtomicReference::set);
        binder.setBean(bean);
        show(layout);
    }

    @Test
    void aNewOrderOfSegmentsWaitsUntilTheUserHasLeft() {
        segment(0).focus();
        keys("031");
        server(() -> UI.getCurrent().setLocale(Locale.GERMANY));
        keys("52026");
        leave();
        expectScreen("15|3|2026|");
        assertThat(bean).hasValue(LocalDate.of(2026, 3, 15));
    }

    @ParameterizedTest
    @CsvSource({
        "de-DE, 05032027213, en-US, 0, 3|5|2027|9|30|PM|",
        "de-DE, 050320272, en-US, 130, 3|5|2027|9|30|PM|",
        "en-US, 0305202709, de-DE, 30p, 5|3|2027|21|30|",
        "en-US, 03, de-DE, 0520270930p, 5|3|2027|21|30|"
    })
    void aNewClockWaitsUntilTheUserHasLeft(String from, String start, String to, String rest, String screen) {
        DateTimeInput meeting = new DateTimeInput();
        meeting.setLocale(Locale.forLanguageTag(from));
        show(meeting);
        segment(0).focus();
        keys(start);
        server(() -> meeting.setLocale(Locale.forLanguageTag(to)));
        keys(rest);
        leave();
        assertThat(ask(meeting::getValue)).isEqualTo(LocalDateTime.of(2027, 3, 5, 21, 30));
        assertThat(screen().replaceAll("\\b0", "")).isEqualTo(screen);
    }

    @ParameterizedTest
    @CsvSource({"0, month", "5, minute"})
    void aNewClockKeepsTheFocusInItsSegmentOrTheLast(int segment, String type) {
        DateTimeInput meeting = new DateTimeInput();
        show(meeting);
        segment(segment).focus();
        server(() -> UI.getCurrent().setLocale(Locale.GERMANY));
        expect(page.locator("[data-segment=" + type + "]")).isFocused();
    }

    @ParameterizedTest
    @CsvSource({"en-US, de-DE, 030520270930p", "de-DE, en-US, 050320272130"})
    void aNewClockThatCrossesTypingOnTheWireWaitsToo(String from, String to, String text) {
        for (int crossed : new int[] {4, 9, 11, text.length()}) {
            DateTimeInput meeting = new DateTimeInput();
            meeting.setLocale(Locale.forLanguageTag(from));
            show(meeting);
            segment(0).focus();
            crossing(() -> meeting.setLocale(Locale.forLanguageTag(to)), () -> keys(text.substring(0, crossed)));
            keys(text.substring(crossed));
            leave();
            assertThat(ask(meeting::getValue)).isEqualTo(LocalDateTime.of(2027, 3, 5, 21, 30));
            assertThat(screen().replaceAll("\\b0", ""))
                    .isEqualTo(to.equals("en-US") ? "3|5|2027|9|30|PM|" : "5|3|2027|21|30|");
        }
    }

    @Test
    void typingThatFollowsEnterAtOnceStaysOnItsClock() {
        DateTimeInput meeting = new DateTimeInput();
        show(meeting);
        segment(0).focus();
        keys("03052027");
        server(() -> meeting.setLocale(Locale.GERMANY));
        Network.hold();
        keys("{Enter}0930p{Enter}");
        Network.restore();
        assertThat(ask(meeting::getValue)).isEqualTo(LocalDateTime.of(2027, 3, 5, 21, 30));
        assertThat(screen().replaceAll("\\b0", "")).isEqualTo("5|3|2027|21|30|");
    }

    @ParameterizedTest
    @CsvSource({"1225202{Enter}7, 2027", "12252029{Enter}{Backspace}8, 2028", "122526{Enter}{Backspace}7, 2027"})
    void enterLeavesTheCaretWhereItIs(String text, int year) {
        segment(0).click();
        keys(text);
        leave();
        assertThat(bean).hasValue(LocalDate.of(year, 12, 25));
    }

    @ParameterizedTest
    @CsvSource({
        "{Backspace}, true",
        "{Backspace}, false",
        "99, true",
        "15, true",
    })
    void secondsThatTheUserHasEditedGoWithTheirSegment(String text, boolean left) {
        LocalDateTime minute = LocalDateTime.of(2026, 3, 5, 14, 30);
        DateTimeInput meeting = new DateTimeInput();
        meeting.setLocale(Locale.GERMANY);
        meeting.setSecondsVisible(true);
        AtomicReference<LocalDateTime> saved = new AtomicReference<>(minute.withSecond(45));
        Binder<AtomicReference<LocalDateTime>> times = new Binder<>();
        times.bind(meeting, AtomicReference::get, AtomicReference::set);
        times.setBean(saved);
        show(meeting);
        segment(5).click();
        keys(text);
        if (left) {
            leave();
        }
        server(() -> meeting.setSecondsVisible(false));
        leave();
        expectScreen("05|03|2026|14|30|");
        expect(error()).hasCount(0);
        assertThat(ask(meeting::getValue)).isEqualTo(minute);
        assertThat(saved).hasValue(minute);
    }

    @Test
    void inputThatANewLocaleCanReadBecomesTheValue() {
        server(() -> {
            field.setFormat("dd/MM/yyyy");
            field.setLocale(Locale.forLanguageTag("fa-IR"));
        });
        segment(0).click();
        keys("05031404");
        leave();
        expect(error()).isVisible();
        server(() -> field.setLocale(Locale.UK));
        expectScreen("05|03|1404|");
        assertThat(ask(field::getValue)).isEqualTo(LocalDate.of(1404, 3, 5));
    }

    @Test
    void anEntryThatBecomesRequiredKeepsItsHalfTypedSegment() {
        DateInputGroup group = new DateInputGroup();
        var entry = group.addEntry("Out");
        show(group);
        segment(0).focus();
        keys("32");
        server(() -> entry.setRequiredIndicatorVisible(true));
        keys("52027");
        leave();
        assertThat(ask(entry::getValue)).isEqualTo(LocalDate.of(2027, 3, 25));
    }

    @Test
    void aReadOnlyFieldShowsItsValueAndHalfADateComesBackAfterwards() {
        segment(0).click();
        keys("{Control+a}1225");
        server(() -> field.setReadOnly(true));
        expectScreen("11|20|2020|");
        assertThat(ask(field::getValue)).isEqualTo(OLD);
        server(() -> field.setReadOnly(false));
        expectScreen("12|25||");
        keys("2027");
        leave();
        assertThat(bean).hasValue(LocalDate.of(2027, 12, 25));
    }

    @ParameterizedTest
    @ValueSource(strings = {"disabled", "hidden", "in a disabled layout", "in a hidden layout"})
    void typingThatTheServerCutsShortIsSaved(String how) {
        Consumer<Boolean> usable = switch (how) {
            case "disabled" -> field::setEnabled;
            case "hidden" -> field::setVisible;
            case "in a disabled layout" -> layout::setEnabled;
            default -> layout::setVisible;
        };
        segment(1).click();
        keys("1");
        server(() -> usable.accept(false));
        settleStyles();
        server(() -> usable.accept(true));
        expectScreen("11|1|2020|");
        assertThat(ask(bean::get)).isEqualTo(OLD.withDayOfMonth(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2/30/2021", "31122026", "3/5/2026 soon"})
    void afterAnErrorTheBeanHoldsWhatItHeldBefore(String text) {
        segment(0).click();
        keys(text);
        leave();
        expect(error()).isVisible();
        assertThat(ask(bean::get)).isEqualTo(OLD);
    }

    @Test
    void keysWithoutAPlaceShowUntilTheyHaveOneOrAreQuoted() {
        segment(0).click();
        keys("Ju");
        expect(page.locator("fw-date-input .pending")).hasText("Ju");
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/date-pending.png")));
        keys("n{Backspace}l 4");
        expectScreen("7|4|2020|");
        expect(page.locator("fw-date-input .pending")).hasCount(0);
        keys("x");
        idle();
        expect(error()).hasCount(0);
        leave();
        expect(error()).hasText("Could not read “Jul 4x”");
        expectScreen("11|20|2020|");
    }

    @Test
    void clearingAnErrorStartsAtTheFirstSegment() {
        server(() -> field.setClearButtonVisible(true));
        segment(2).click();
        keys("202");
        leave();
        page.locator("[part~=clear-button]").click();
        expect(segment(0)).isFocused();
    }

    @Test
    void digitsStartAFullSegmentAnewAfterAClickIntoIt() {
        segment(2).click();
        keys("1999");
        segment(2).click();
        keys("1984");
        expectScreen("11|20|1984|");
    }

    @Test
    @DisabledIfSystemProperty(
            named = "engine",
            matches = "firefox",
            disabledReason = "Its driver sends three single clicks")
    void aTripleClickSelectsTheWholeDate() {
        segment(1).click(new Locator.ClickOptions().setClickCount(3));
        expect(page.locator("[part~=entry]")).hasAttribute("part", "entry selected");
        keys("{Control+x}");
        expectScreen("|||");
        keys("{Control+v}");
        expectScreen("11|20|2020|");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void soDoesADragAcrossIt(boolean focused) {
        if (focused) {
            segment(2).click();
        }
        BoundingBox from = segment(2).boundingBox();
        BoundingBox to = segment(0).boundingBox();
        page.mouse().move(from.x + from.width - 3, from.y + from.height / 2);
        page.mouse().down();
        page.mouse().move(to.x, to.y + to.height / 2, new Mouse.MoveOptions().setSteps(8));
        page.mouse().up();
        expect(page.locator("[part~=entry]")).hasAttribute("part", "entry selected");
        keys("352026");
        expectScreen("3|5|2026|");
    }

    @Test
    void undoAndRedoTakeARunOrAPasteAtATime() {
        copy("1999-07-04");
        segment(0).click();
        keys("352026{Control+v}{Control+z}");
        expectScreen("3|5|2026|");
        keys("{Control+z}");
        assertThat(ask(bean::get)).isEqualTo(OLD);
        keys("{Control+y}{Control+Shift+Z}");
        assertThat(ask(bean::get)).isEqualTo(LocalDate.of(1999, 7, 4));
    }

    @Test
    void droppedTextIsReadAsPasted() {
        segment(1).evaluate("""
            input => {
              const dataTransfer = new DataTransfer();
              dataTransfer.setData('text/plain', '5 March 2026');
              const event = new Event('drop', { bubbles: true, cancelable: true });
              input.dispatchEvent(Object.assign(event, { dataTransfer }));
            }""");
        assertThat(ask(bean::get)).isEqualTo(LocalDate.of(2026, 3, 5));
    }

    @Test
    void todayGetsTheDefaultTimeAndArrowsFollowTheStep() {
        DateTimeInput start = new DateTimeInput("Start");
        start.setDefaultTime(LocalTime.MIDNIGHT);
        start.setStep(Duration.ofMinutes(15));
        show(start);
        LocalDate before = LocalDate.now(ZoneId.systemDefault());
        segment(0).click();
        keys("=");
        leave();
        segment(4).click();
        keys("{ArrowUp}{ArrowUp}");
        assertThat(ask(start::getValue))
                .isIn(
                        before.atTime(0, 30),
                        LocalDate.now(ZoneId.systemDefault()).atTime(0, 30));
    }

    @Test
    void anEntryIsRequiredOrReadOnlyByItself() {
        DateInputGroup group = new DateInputGroup("Trip");
        DateInputGroup.Entry out = group.addEntry("Out");
        out.setValue(OLD);
        out.setReadOnly(true);
        group.addEntry("Back").setRequired(true);
        show(group);
        expect(page.locator("[aria-required]")).hasCount(3);
        segment(2).click();
        keys("5{ArrowUp}{Tab}352026");
        expectScreen("11|20|2020|3|5|2026|");
    }
}
