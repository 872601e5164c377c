package org.vaadin.addons.formwork.date;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.shared.Registration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.check.SessionCheck;
import org.vaadin.addons.formwork.date.internal.CalendarWire;
import org.vaadin.addons.formwork.testing.DateInputGroupTester;
import org.vaadin.addons.formwork.testing.DateInputTester;
import org.vaadin.addons.formwork.testing.DateRangeInputTester;
import org.vaadin.addons.formwork.testing.DateTimeInputTester;
import org.vaadin.addons.formwork.testing.InlineCalendarTester;
import org.vaadin.addons.formwork.testing.InlineRangeCalendarTester;
import org.vaadin.addons.formwork.testing.YearMonthInputTester;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CalendarTest extends UiTest {
    private static final LocalDate MARCH_5 = LocalDate.of(2026, 3, 5);
    private static final LocalDate SOLD_OUT = LocalDate.of(2026, 3, 7);

    private final List<DateRange> asked = new ArrayList<>();

    private DayProvider hotel() {
        List<DateRange> log = asked;
        return days -> {
            log.add(days);
            return Map.of(
                    SOLD_OUT,
                    DayInfo.unavailable("Sold out"),
                    MARCH_5,
                    DayInfo.available().withText("€90").withPartName("cheap"));
        };
    }

    private <F extends Component & HasCalendarPopup> F withButton(F field) {
        field.setCalendarButtonVisible(true);
        return show(field);
    }

    private static String ask(Component field, String from, int months) {
        fire(
                field,
                CalendarWire.EVENT,
                "{\"from\":\"" + from + "\",\"months\":" + months + ",\"today\":\"2026-03-05\"}");
        return field.getElement().getProperty(CalendarWire.ANSWER_PROPERTY);
    }

    @Test
    void aFieldHasNoCalendarUntilItIsAskedFor() {
        DateInput date = show(new DateInput());
        date.setMin(MARCH_5);
        assertThat(date.getElement().hasProperty(CalendarWire.CONFIG_PROPERTY)).isFalse();
        assertThatThrownBy(() -> new DateInputTester(date).pick(MARCH_5)).hasMessageContaining("no calendar button");
    }

    @Test
    void aPickIsTheUsersEditInEveryKindOfField() {
        DateInput date = withButton(new DateInput());
        var events = eventsOf(date);
        new DateInputTester(date).pick(MARCH_5);
        assertThat(events)
                .singleElement()
                .matches(event -> event.isFromClient() && event.getValue().equals(MARCH_5));

        DateTimeInput launch = withButton(new DateTimeInput("", LocalDateTime.of(2020, 1, 1, 14, 30)));
        new DateTimeInputTester(launch).pick(MARCH_5);
        assertThat(launch.getValue()).isEqualTo(MARCH_5.atTime(14, 30));

        YearMonthInput month = withButton(new YearMonthInput());
        new YearMonthInputTester(month).pick(YearMonth.of(2028, 2));
        assertThat(month.getValue()).isEqualTo(YearMonth.of(2028, 2));

        DateInputGroup group = withButton(new DateInputGroup());
        group.addEntry("Out").setValue(MARCH_5);
        group.addEntry("Back");
        new DateInputGroupTester(group).pick(1, SOLD_OUT);
        assertThat(group.getValue()).containsExactly(MARCH_5, SOLD_OUT);
    }

    @Test
    void theProviderIsAskedForMonthsAtOnceAndWithinTheLimits() {
        InlineCalendar calendar = show(new InlineCalendar());
        calendar.setDayProvider(hotel());
        calendar.setMin(LocalDate.of(2026, 3, 2));
        calendar.setUnavailable(day -> day.equals(LocalDate.of(2026, 4, 1)));
        assertThat(ask(calendar, "2026-01", 4))
                .contains(
                        "\"2026-03-05\":{\"part\":\"cheap\",\"text\":\"€90\"}",
                        "\"reason\":\"Sold out\"",
                        "\"2026-04-01\":{\"unavailable\":true}");
        assertThat(asked).containsExactly(DateRange.parse("2026-03-02/2026-04-30"));
        for (LocalDate day : List.of(SOLD_OUT, LocalDate.of(2026, 4, 1), LocalDate.of(2026, 3, 1))) {
            assertThatThrownBy(() -> new InlineCalendarTester(calendar).pick(day))
                    .hasMessageContaining(day.toString());
        }
    }

    @Test
    void aTypedOrForgedDayIsCheckedAgainstTheProviderOnce() {
        DateInput date = show(new DateInput());
        date.setDayProvider(hotel());
        new Binder<Holder<LocalDate>>().bind(date, Holder::get, Holder::set);
        new DateInputTester(date).setValue(SOLD_OUT);
        assertThat(date.getErrorMessage()).isEqualTo("3/7/2026 is not available: Sold out");
        assertThat(asked).hasSize(1);

        InlineCalendar calendar = show(new InlineCalendar());
        calendar.setDayProvider(hotel());
        edit(calendar, "\"+12345-01-01\"");
        assertThat(calendar.getValue()).isNull();
        edit(calendar, "\"2026-03-07\"");
        assertThat(calendar.validate()).isFalse();
    }

    @Test
    void refreshingChecksTheValueAgain() {
        Set<LocalDate> booked = new HashSet<>();
        InlineCalendar calendar = show(new InlineCalendar("", MARCH_5));
        calendar.setDayProvider(
                days -> booked.stream().collect(Collectors.toMap(day -> day, day -> DayInfo.unavailable(""))));
        booked.add(MARCH_5);
        calendar.refreshCalendar();
        assertThat(calendar.getErrorMessage()).isEqualTo("3/5/2026 is not available");
    }

    @Test
    void whetherARangeMaySpanAnUnavailableDayIsEnforcedOnTypingToo() {
        DateRangeInput stay = withButton(new DateRangeInput());
        stay.setDayProvider(hotel());
        var tester = new DateRangeInputTester(stay);
        tester.pick(MARCH_5.plusDays(4), MARCH_5);
        assertThat(stay.getValue()).isEqualTo(DateRange.parse("2026-03-05/2026-03-09"));
        assertThat(tester.getError()).isNull();

        stay.setUnavailableInRangeAllowed(false);
        assertThat(tester.getError()).isEqualTo("3/7/2026 is not available: Sold out");
        assertThatThrownBy(() -> tester.pick(MARCH_5, MARCH_5.plusDays(3))).hasMessageContaining("2026-03-07");
        tester.setValue(LocalDate.of(2027, 1, 1), LocalDate.of(9999, 1, 1));
        assertThat(tester.getError()).isEqualTo("The latest allowed is 1/1/2037");
    }

    @Test
    void aPresetIsOfTheBrowsersTodayAndOnlyIfItIsValid() {
        InlineRangeCalendar period = show(new InlineRangeCalendar());
        period.setMin(LocalDate.of(2026, 1, 1));
        period.addPreset("Last 7 days", today -> new DateRange(today.minusDays(6), today));
        Registration early = period.addPreset("2025", DateRange.parse("2025-01-01/2025-12-31"));
        period.addPreset("March", DateRange.parse("2026-03-01/2026-03-31"));
        assertThat(ask(period, "2026-03", 1)).contains("[\"2026-02-27/2026-03-05\",\"\",\"2026-03-01/2026-03-31\"]");
        early.remove();
        new InlineRangeCalendarTester(period).pickPreset("March");
        assertThat(period.getValue()).isEqualTo(DateRange.parse("2026-03-01/2026-03-31"));
    }

    @Test
    void aDayOfDateTimesIsUnavailableOnlyIfAllOfItIs() {
        DateTimeInput visit = withButton(new DateTimeInput());
        visit.setUnavailable(time -> time.getHour() < 9 || time.getDayOfMonth() == 7);
        assertThat(ask(visit, "2026-03", 1)).contains("\"days\":{\"2026-03-07\":{\"unavailable\":true}}");
    }

    @Test
    void aMalformedOrHugeQuestionGetsNoAnswer() {
        DateInput date = withButton(new DateInput());
        date.setDayProvider(hotel());
        for (Object detail : List.of(1, "", "null", "{}", "[", "{\"from\":\"x\",\"months\":1,\"today\":\"x\"}")) {
            fire(date, CalendarWire.EVENT, detail);
        }
        assertThat(ask(date, "2026-03", 37)).isNull();
        assertThat(ask(date, "+999999999-12", 2)).isNull();
        assertThat(asked).isEmpty();
    }

    @Test
    void openingSaysWhoDidItAndEndsWithTheField() {
        DateInput date = withButton(new DateInput());
        List<String> events = new ArrayList<>();
        date.addCalendarOpenedChangeListener(event -> events.add(event.isOpened() + " " + event.isFromClient()));
        date.setCalendarOpened(true);
        fire(date, CalendarWire.EVENT, "{\"opened\":true}");
        date.removeFromParent();
        new DateInputTester(show(date)).pick(MARCH_5);
        date.setReadOnly(true);
        date.setCalendarOpened(true);
        assertThat(events).containsExactly("true false", "false false", "true true", "false true");
    }

    @ParameterizedTest
    @CsvSource({"en-US, 7, false", "de, 1, false", "fi-FI, 1, false", "he-IL, 7, true", "ar-EG, 6, true"})
    void theLocaleGivesTheFirstDayAndTheDirection(String language, int firstDay, boolean rtl) {
        InlineCalendar calendar = show(new InlineCalendar());
        UI.getCurrent().setLocale(Locale.forLanguageTag(language));
        JsonNode config = JsonMapper.shared().readTree(calendar.getElement().getProperty(CalendarWire.CONFIG_PROPERTY));
        assertThat(config.path("firstDay").asInt()).isEqualTo(firstDay);
        assertThat(config.path("rtl").asBoolean(false)).isEqualTo(rtl);
    }

    @Test
    void aSessionStoresACalendarInUse() {
        DateRangeInput stay = withButton(new DateRangeInput());
        stay.setDayProvider(hotel());
        stay.addPreset("March", DateRange.parse("2026-03-01/2026-03-05"));
        new DateRangeInputTester(stay).pickPreset("March");
        SessionCheck.inspect(stay).assertClean();
        assertThatThrownBy(() -> DayInfo.available().withPartName("a) , *")).hasMessageContaining("no part name");
    }
}
