package org.vaadin.addons.formwork.date;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.binder.Binder;
import java.time.LocalDate;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.testing.DateInputTester;

/** What is saved is what is shown. */
class SavedValueTest extends UiTest {
    private static final LocalDate OLD = LocalDate.of(2020, 5, 17);
    private final DateInput field = new DateInput("Date");
    private final Binder<Holder<LocalDate>> binder = new Binder<>();
    private final Holder<LocalDate> bean = new Holder<>(OLD);

    /** Sends the digits of each entry, given as month/day/year. */
    static void type(Component field, String phase, String... dates) {
        StringBuilder entries = new StringBuilder();
        for (String date : dates) {
            entries.append(
                    ",{\"month\":\"%s\",\"day\":\"%s\",\"year\":\"%s\"}".formatted((Object[]) date.split("/", -1)));
        }
        edit(field, "{\"phase\":\"" + phase + "\",\"entries\":[" + entries.substring(1) + "]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"disabled", "in a disabled layout", "hidden"})
    void typingThatTheServerCutsShortIsSaved(String how) {
        Div layout = show(new Div(field));
        binder.bind(field, Holder::get, Holder::set);
        binder.readBean(bean);
        type(field, "TYPING", "5/1/2020");
        for (boolean back : new boolean[] {false, true}) {
            switch (how) {
                case "disabled" -> field.setEnabled(back);
                case "hidden" -> field.setVisible(back);
                default -> layout.setEnabled(back);
            }
        }
        assertThat(binder.writeBeanIfValid(bean)).isTrue();
        assertThat(bean.value).isEqualTo(OLD.withDayOfMonth(1));
    }

    @ParameterizedTest
    @CsvSource({
        "2/30/2021, February 2021 has 28 days",
        "2/17/1999, The earliest allowed is 1/1/2000",
        "2/17/2031, Too late",
        "//, Needed"
    })
    void afterAnErrorTheBeanHoldsWhatItHeldBefore(String last, String error) {
        show(field).setMin(LocalDate.of(2000, 1, 1));
        binder.forField(field)
                .asRequired("Needed")
                .withValidator(date -> date.getYear() < 2030, "Too late")
                .bind(Holder::get, Holder::set);
        binder.setBean(bean);
        var events = eventsOf(field);
        // The second time starts from the error.
        for (int time = 0; time < 2; time++) {
            type(field, "FINISHED", "2/17/2020");
            assertThat(bean.value).isEqualTo(OLD.withMonth(2));
            type(field, "FINISHED", last);
            type(field, "LEFT", last);
            assertThat(bean.value).isEqualTo(OLD);
            assertThat(new DateInputTester(field).getError()).isEqualTo(error);
            assertThat(String.join("/", new DateInputTester(field).getSegments()))
                    .isEqualTo(last);
            assertThat(binder.isValid()).isFalse();
        }
        assertThat(events).extracting(event -> event.getValue()).doesNotContain(OLD);
    }

    @Test
    void alsoIfThatWasNothingInARequiredField() {
        bean.value = null;
        binder.forField(show(field)).asRequired().bind(Holder::get, Holder::set);
        binder.setBean(bean);
        type(field, "FINISHED", "3/11/2202");
        type(field, "LEFT", "31/12/2026");
        assertThat(bean.value).isNull();
        assertThat(field.isInvalid()).isTrue();
        assertThat(field.isRequired()).isTrue();
    }

    @Test
    void aFinishedEditOrANewBeanIsWhatALaterErrorGoesBackTo() {
        binder.bind(show(field), Holder::get, Holder::set);
        binder.setBean(bean);
        type(field, "FINISHED", "6/17/2020");
        type(field, "LEFT", "6/17/2020");
        type(field, "FINISHED", "2/17/2020");
        type(field, "LEFT", "2/30/2020");
        assertThat(bean.value).isEqualTo(OLD.withMonth(6));

        Holder<LocalDate> next = new Holder<>(OLD.withYear(1999));
        binder.setBean(next);
        type(field, "FINISHED", "2/17/1999");
        type(field, "LEFT", "2/30/1999");
        assertThat(next.value).isEqualTo(OLD.withYear(1999));
    }

    @Test
    void aRangeThatEndsBeforeItsStartIsTakenBackToo() {
        DateRangeInput range = show(new DateRangeInput());
        DateRange before = DateRange.parse("2020-01-01/2020-12-31");
        Holder<DateRange> stay = new Holder<>(before);
        Binder<Holder<DateRange>> stays = new Binder<>();
        stays.bind(range, Holder::get, Holder::set);
        stays.setBean(stay);
        type(range, "FINISHED", "3/1/2020", "12/31/2020");
        type(range, "LEFT", "3/1/2021", "12/31/2020");
        assertThat(stay.value).isEqualTo(before);
        assertThat(range.isInvalid()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"fa-IR, 1404, Gregorian", "ar-SA, 1447, الميلادي", "he, 5786, הגרגוריאני", "zh-TW, 115, 西元"})
    void aYearOfTheLocalesOwnCalendarIsAnErrorThatSaysSo(String locale, String year, String gregorian) {
        show(field).setLocale(Locale.forLanguageTag(locale));
        type(field, "LEFT", "2/31/" + year);
        assertThat(field.getErrorMessage()).contains(year, gregorian);
        type(field, "LEFT", "12/14/" + year);
        assertThat(field.getValue()).isNull();
        assertThat(field.getErrorMessage()).contains(year, gregorian);
    }

    @ParameterizedTest
    @CsvSource({
        "en-US, pl, '', 1, '', '', Godzina",
        "pl, en-US, 12, '', 12, 1, Minute is missing",
        "en-US, pl, 2, 1, 14, '', Minuta",
        "pl, en-US, 14, '', 2, 1, Minute is missing",
        "pl, en-US, 0, '', 12, 0, Minute is missing",
        "en-US, de, 2, '', '', '', „2“",
        "pl, en-US, 25, '', '', '', “25”"
    })
    void aChangeOfClockKeepsWhatWasHalfTyped(
            String from, String to, String hour, String period, String newHour, String newPeriod, String error) {
        DateTimeInput meeting = show(new DateTimeInput());
        meeting.setLocale(Locale.forLanguageTag(from));
        edit(meeting, """
                {"phase":"LEFT","entries":[{"year":"2026","month":"3","day":"5","hour":"%s","day_period":"%s"}]}""".formatted(hour, period));
        meeting.setLocale(Locale.forLanguageTag(to));
        assertThat(snapshot(meeting))
                .contains("\"year\":\"2026\"", "\"hour\":\"" + newHour + '"', "\"day_period\":\"" + newPeriod + '"');
        assertThat(meeting.validate()).isFalse();
        assertThat(meeting.getErrorMessage()).contains(error);
    }

    @Test
    void soIsTextWithOneButNotAYearFromJava() {
        show(field).setLocale(Locale.forLanguageTag("fa"));
        edit(field, "{\"phase\":\"LEFT\",\"entries\":[{}],\"unread\":\"۱۴ اسفند ۱۴۰۴\"}");
        assertThat(field.getErrorMessage()).contains("Gregorian");
        field.setValue(LocalDate.of(1404, 1, 1));
        assertThat(field.validate()).isTrue();
    }
}
