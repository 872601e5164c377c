package org.vaadin.addons.formwork.date;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.signals.local.ValueSignal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.date.internal.SegmentWire;
import org.vaadin.addons.formwork.testing.DateInputTester;
import org.vaadin.addons.formwork.testing.TimeInputTester;

class DateInputTest extends UiTest {
    private static final LocalDate DATE = LocalDate.of(2026, 3, 5);
    private DateInput field;
    private DateInputTester user;
    private final Binder<Holder<LocalDate>> binder = new Binder<>();

    @BeforeEach
    void createField() {
        field = show(new DateInput("Date"));
        user = new DateInputTester(field);
    }

    private void type(String phase, String month, String day, String year) {
        edit(
                field,
                "{\"phase\":\"%s\",\"entries\":[{\"month\":\"%s\",\"day\":\"%s\",\"year\":\"%s\"}]}"
                        .formatted(phase, month, day, year));
    }

    @ParameterizedTest
    @CsvSource({
        "2, 31, 2024, February 2024 has 29 days",
        "2, 29, 1900, February 1900 has 28 days",
        "13, 1, 2020, Month must be between 1 and 12",
        "1, 0, 2020, Day must be between 1 and 31",
        "1, 1, 0000, Year must be between 1 and 9999",
        "1, 1, 202, The year needs four digits",
        "1, '', 2020, Day is missing"
    })
    void badInputIsNullWithItsCauseAndStaysOnScreen(String month, String day, String year, String error) {
        field.setValue(DATE);
        user.typeSegments(month, day, year);
        assertThat(field.getValue()).isNull();
        assertThat(user.getError()).isEqualTo(error);
        assertThat(user.getSegments()).containsExactly(month, day, year);
    }

    @Test
    void whileTypingOnlyAFinishedValidDateIsNews() {
        field.setValue(DATE);
        var events = eventsOf(field);
        type("TYPING", "1", "5", "2026");
        type("FINISHED", "2", "30", "2026");
        assertThat(field.isInvalid()).isFalse();
        type("FINISHED", "2", "28", "2026");
        assertThat(events).extracting(event -> event.getValue()).containsExactly(LocalDate.of(2026, 2, 28));
    }

    @Test
    void binderRefusesPartialInputOnAnOptionalField() {
        binder.bind(field, Holder::get, Holder::set);
        user.typeSegments("12");
        assertThat(binder.writeBeanIfValid(new Holder<>(null))).isFalse();
        user.clear();
        assertThat(user.getError()).isNull();
        assertThat(binder.writeBeanIfValid(new Holder<>(null))).isTrue();
    }

    @Test
    void explicitCallsWipePartialInput() {
        binder.bind(field, Holder::get, Holder::set);
        for (Runnable wipe : List.<Runnable>of(
                field::clear, () -> field.setValue(null), () -> binder.readBean(new Holder<>(null)), field::reset)) {
            user.typeSegments("12");
            wipe.run();
            assertThat(user.getSegments()).containsExactly("", "", "");
            assertThat(user.getError()).isNull();
        }
    }

    @Test
    void theEchoOfNullDoesNot() {
        record Order(LocalDate date, int count) {}
        ValueSignal<Order> order = new ValueSignal<>(new Order(DATE, 0));
        field.bindValue(order.map(Order::date), order.updater((old, date) -> new Order(date, old.count())));
        field.addValueChangeListener(event -> field.setValue(event.getValue()));
        user.typeSegments("12");
        order.set(new Order(null, 1));
        assertThat(user.getSegments()).containsExactly("12", "", "");
        assertThat(user.getError()).isEqualTo("Day is missing");
    }

    @Test
    void eachLimitHasItsMessage() {
        field.setFormat("dd.MM.yyyy");
        field.setMin(DATE);
        field.setMax(DATE.plusDays(10));
        field.setUnavailable(date -> date.getDayOfWeek() == DayOfWeek.SUNDAY);
        List<String> errors = new ArrayList<>();
        for (int days : new int[] {-1, 11, 3, 0}) {
            user.setValue(DATE.plusDays(days));
            errors.add(user.getError());
        }
        assertThat(errors)
                .containsExactly(
                        "The earliest allowed is 05.03.2026",
                        "The latest allowed is 15.03.2026",
                        "08.03.2026 is not available",
                        null);
    }

    @Test
    void badValuesFromJavaThrowWithTheValue() {
        field.setIsoValue("2026-03-05");
        assertThatThrownBy(() -> field.setIsoValue("2026-02-30")).hasMessageContaining("2026-02-30");
        assertThatThrownBy(() -> field.setIsoValue("0000-01-01")).hasMessageContaining("0000-01-01");
        assertThatThrownBy(() -> field.setValue(LocalDate.of(10000, 1, 1))).hasMessageContaining("10000-01-01");
        assertThat(field.getValue()).isEqualTo(DATE);
    }

    @Test
    void followsTheUisLocaleUnlessItHasItsOwn() {
        field.setValue(DATE);
        assertThat(user.getSegments()).containsExactly("3", "5", "2026");
        UI.getCurrent().setLocale(Locale.GERMANY);
        assertThat(user.getSegments()).containsExactly("05", "03", "2026");
        field.setLocale(Locale.forLanguageTag("th-TH-u-ca-buddhist-nu-thai"));
        UI.getCurrent().setLocale(Locale.JAPAN);
        assertThat(user.getSegments()).containsExactly("5", "3", "2026");
    }

    @Test
    void oneFieldsTextsAndFormatReachNoOther() {
        DateInput named = new DateInput();
        named.setI18n(new DateInputI18n().setSegmentName(SegmentType.YEAR, "Vintage"));
        DateInput composed = new DateInput();
        composed.setFormat("yyyy~MM~dd");
        Function<DateInput, String> layout = one -> show(one).getElement().getProperty(SegmentWire.LAYOUT_PROPERTY);
        assertThat(layout.apply(named)).contains("Vintage");
        assertThat(layout.apply(composed)).contains("~").doesNotContain("Vintage");
        assertThat(layout.apply(new DateInput())).contains("Year").doesNotContain("Vintage", "~");
    }

    @Test
    void aLoosenedLimitLetsTheValueReachTheBean() {
        Holder<LocalDate> bean = new Holder<>(null);
        binder.bind(field, Holder::get, Holder::set);
        binder.setBean(bean);
        field.setMin(DATE.plusDays(1));
        user.setValue(DATE);
        assertThat(bean.value).isNull();
        field.setMin(DATE);
        assertThat(bean.value).isEqualTo(DATE);
    }

    @Test
    void aWholeDateThatTheUserCannotLeaveBecomesTheValue() {
        type("TYPING", "3", "5", "2026");
        field.removeFromParent();
        assertThat(show(field).getValue()).isEqualTo(DATE);
        type("TYPING", "3", "6", "2026");
        field.setReadOnly(true);
        assertThat(field.getValue()).isEqualTo(DATE.plusDays(1));
    }

    @Test
    void aNewBeanOverPartialInputLeavesTheBinderUnchanged() {
        binder.forField(field).asRequired().bind(Holder::get, Holder::set);
        user.typeSegments("12");
        binder.setBean(new Holder<>(null));
        assertThat(binder.hasChanges()).isFalse();
        assertThat(user.getError()).isNull();
    }

    @Test
    void anErrorRaisedWhileTypingGoesWhenTheOldDateReturns() {
        field.setValue(DATE);
        type("TYPING", "3", "", "2026");
        field.setMin(DATE);
        assertThat(field.isInvalid()).isTrue();
        type("FINISHED", "3", "5", "2026");
        assertThat(field.isInvalid()).isFalse();
    }

    @Test
    void forgedDigitsAreRefused() {
        field.setValue(DATE);
        type("LEFT", "-1", "1", "2020");
        type("LEFT", "1", "1", "99999");
        type("LEFT", "١", "1", "2020");
        type("NEVER", "1", "1", "2020");
        edit(field, "{\"phase\":\"LEFT\",\"entries\":[{},{}]}");
        edit(field, "{\"phase\":\"LEFT\",\"entries\":[null]}");
        edit(field, "{\"phase\":\"LEFT\",\"entries\":[{\"__proto__\":\"1\"}]}");
        assertThat(field.getValue()).isEqualTo(DATE);
    }

    @Test
    void aTimeKeepsWhatItsSegmentsDoNotShowUntilItIsEdited() {
        TimeInput time = show(new TimeInput());
        time.setValue(LocalTime.of(0, 5, 30));
        assertThat(time.getValue()).isEqualTo(LocalTime.of(0, 5, 30));
        assertThat(time.getIsoValue()).isEqualTo("00:05:00");
        assertThat(new TimeInputTester(time).getSegments()).containsExactly("12", "05", "AM");
        time.setSecondsVisible(true);
        time.setLocale(Locale.GERMANY);
        assertThat(new TimeInputTester(time).getSegments()).containsExactly("00", "05", "30");
        time.setSecondsVisible(false);
        new TimeInputTester(time).typeSegments("00", "05");
        assertThat(time.getValue()).isEqualTo(LocalTime.of(0, 5));
    }
}
