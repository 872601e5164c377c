package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.KeyModifier;
import com.vaadin.flow.component.Shortcuts;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.Segment;
import org.vaadin.addons.formwork.date.Separator;
import org.vaadin.addons.formwork.demo.site.Appearance;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;

@org.junit.jupiter.api.Tag(BrowserTest.FIREFOX)
class DateTypingIT extends BrowserTest {
    private static final LocalDate DATE = LocalDate.of(2024, 3, 15);
    private final DateInput field = new DateInput("Date");

    @BeforeEach
    void useAFixedFormat() {
        field.setFormat("dd.MM.yyyy");
        field.setReferenceDate(LocalDate.of(2026, 6, 15));
    }

    private void start(LocalDate value) {
        field.setValue(value);
        show(field);
        segment(0).click();
    }

    @ParameterizedTest(name = "{5}")
    @CsvFileSource(
            resources = "/date-typing.tsv",
            delimiter = '\t',
            nullValues = "-",
            ignoreLeadingAndTrailingWhitespace = false)
    void typingCase(String locale, String format, LocalDate start, String keys, String expected, String rule) {
        Matcher paste = Pattern.compile("\\{paste:(.*?)}").matcher(keys);
        if (paste.find()) {
            copy(paste.group(1));
        }
        field.setLocale(Locale.forLanguageTag(locale));
        field.setFormat(format);
        start(start);
        keys(paste.replaceAll("{Control+v}"));
        leave();
        String outcome =
                ask(() -> field.getValue() != null ? field.getIsoValue() : field.isInvalid() ? "error" : "empty");
        assertThat(outcome).as(rule).isEqualTo(expected);
        expect(error()).hasCount(expected.equals("error") ? 1 : 0);
    }

    @Test
    void theServerGetsNoYearOnTheWay() {
        var events = eventsOf(field);
        start(DATE);
        keys("{Tab}{Tab}1984");
        idle();
        assertThat(events).extracting(event -> event.getValue()).containsExactly(DATE, DATE.withYear(1984));
    }

    @Test
    void anImpossibleDateStaysAndGetsItsErrorOnLeaving() {
        start(DATE);
        keys("3102");
        idle();
        expect(error()).hasCount(0);
        leave();
        expect(error()).hasText("February 2024 has 29 days");
        expectScreen("31|02|2024|");
    }

    @Test
    void onBlurDefersTheValueAndLazyDelaysIt() {
        field.setValueChangeMode(ValueChangeMode.ON_BLUR);
        start(null);
        keys("15032024");
        assertThat(ask(field::getValue)).isNull();
        leave();
        assertThat(ask(field::getValue)).isEqualTo(DATE);
        server(() -> field.setValueChangeMode(ValueChangeMode.LAZY));
        segment(0).press("ArrowUp");
        page.waitForCondition(() -> DATE.plusDays(1).equals(field.getValue()));
        expect(segment(0)).isFocused();
    }

    @Test
    void aBlurListenerSeesTheValue() {
        List<LocalDate> seen = new CopyOnWriteArrayList<>();
        field.addBlurListener(event -> seen.add(field.getValue()));
        start(null);
        keys("15.3.24{Tab}");
        segment(2).click();
        keys("25");
        page.mouse().click(600, 400);
        idle();
        assertThat(seen).containsExactly(DATE, DATE.plusYears(1));
    }

    @Test
    void aSaveShortcutSeesWhatIsOnScreen() {
        List<String> saved = new CopyOnWriteArrayList<>();
        Binder<AtomicReference<LocalDate>> binder = new Binder<>();
        binder.bind(field, AtomicReference::get, AtomicReference::set);
        field.setValueChangeMode(ValueChangeMode.ON_BLUR);
        Shortcuts.addShortcutListener(
                field, () -> saved.add(binder.isValid() + " " + field.getValue()), Key.KEY_S, KeyModifier.CONTROL);
        start(DATE);
        keys("1.2.25{Control+s}");
        keys("202{Control+s}");
        idle();
        assertThat(saved).containsExactly("true 2025-02-01", "false null");
    }

    @Test
    void theCaretEditsInsideASegment() {
        start(DATE);
        keys("{ArrowRight}{ArrowRight}{ArrowRight}{ArrowLeft}{ArrowLeft}{Backspace}");
        expectScreen("15|03|224|");
        keys("1{Delete}9");
        expectScreen("15|03|2194|");
        keys("{ArrowLeft}{ArrowLeft}{ArrowLeft}{ArrowLeft}/");
        expect(segment(1)).isFocused();
        expectScreen("15|03|2194|");
        keys("{Backspace}{Backspace}7");
        expectScreen("07||2194|");
    }

    @Test
    void typingTheSameDigitsAgainAdvances() {
        field.setFormat("d.M.yyyy");
        start(LocalDate.of(2024, 3, 5));
        keys("531999");
        expectScreen("5|3|1999|");
    }

    @Test
    void theWholeDateIsCopiedCutAndPasted() {
        DateInput other = new DateInput();
        other.setFormat("d.M.yyyy");
        field.setValue(DATE);
        show(field, other);
        segment(1).click();
        keys("{Control+a}{Control+c}");
        segment(4).click();
        keys("{Control+v}{ArrowUp}{Control+a}{Control+x}");
        expectScreen("15|03|2024||||");
        segment(2).click();
        keys("{Control+v}");
        assertThat(ask(field::getValue)).isEqualTo(DATE.plusMonths(1));
    }

    @Test
    void anUnreadablePasteGetsAMessageAndLosesNothing() {
        copy("<b>soon</b>");
        start(DATE);
        keys("{Control+v}");
        expect(error()).hasText("Could not read “<b>soon</b>”");
        expectScreen("15|03|2024|");
        keys("{Escape}");
        expect(error()).hasCount(0);
        assertThat(ask(field::getValue)).isEqualTo(DATE);
    }

    @Test
    void aServerChangeThatCrossesTypingDoesNotDisturbIt() {
        start(null);
        crossing(() -> field.setValue(DATE), () -> keys("01022"));
        keys("003");
        expectScreen("01|02|2003|");
        assertThat(ask(field::getValue)).isEqualTo(LocalDate.of(2003, 2, 1));
    }

    @Test
    void theClearButtonWipesPartialInput() {
        field.setClearButtonVisible(true);
        start(DATE);
        keys("{Delete}");
        leave();
        role(com.microsoft.playwright.options.AriaRole.BUTTON, "Clear").click();
        expectScreen("|||");
        expect(error()).hasCount(0);
        expect(segment(0)).isFocused();
    }

    @Test
    void segmentsFitTheirContent() {
        field.setSegments(
                Segment.day().withLeadingZero(false).withPlaceholder("day of month"),
                Separator.of(new Span("§")),
                Segment.month(),
                Separator.of("<i>"),
                Segment.year());
        start(null);
        double placeholder = segment(0).boundingBox().width;
        double separator = page.getByText("§").boundingBox().x;
        assertThat(separator)
                .isBetween(
                        segment(0).boundingBox().x + placeholder - 2, segment(1).boundingBox().x);
        keys("5128888");
        assertThat(segment(0).boundingBox().width).isLessThan(placeholder / 3);
        assertThat(page.locator("[data-segment]")
                        .evaluateAll("all => all.every(input => input.scrollWidth <= input.clientWidth)"))
                .isEqualTo(true);
        expect(page.getByText("<i>")).isVisible();
    }

    @ParameterizedTest
    @EnumSource(Appearance.Theme.class)
    void aSegmentIsAsWideAsItsTextAndStaysPutWhenAllIsSelected(Appearance.Theme theme) {
        open("stage");
        useTheme(theme, false);
        field.setSegments(Segment.day().withPlaceholder("the day"), Separator.of("."), Segment.month(), Segment.year());
        start(null);
        double empty = segment(0).boundingBox().width;
        keys("15032024");
        assertThat(segment(0).boundingBox().width)
                .isLessThan(empty - 10)
                .isCloseTo(segment(2).boundingBox().width / 2, within(2.0));
        assertThat(page.locator("[data-segment]")
                        .evaluateAll("all => all.every(input => input.scrollWidth <= input.clientWidth)"))
                .isEqualTo(true);

        var entry = page.locator("[part~=entry]");
        BoundingBox before = entry.boundingBox();
        keys("{Control+a}");
        expect(entry).hasAttribute("part", "entry selected");
        assertThat(entry.boundingBox())
                .usingRecursiveComparison()
                .withEqualsForType((first, second) -> Math.abs(first - second) < 0.5, Double.class)
                .isEqualTo(before);

        page.addStyleTag(new Page.AddStyleTagOptions().setContent("fw-date-input::part(segment) { min-width: 40px }"));
        keys("{ArrowLeft}");
        expect(entry).hasAttribute("part", "entry");
        assertThat(segment(0).boundingBox().width).isCloseTo(40, within(0.5));
    }
}
