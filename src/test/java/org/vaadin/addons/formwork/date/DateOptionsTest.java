package org.vaadin.addons.formwork.date;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.signals.BindingActiveException;
import com.vaadin.flow.signals.local.ValueSignal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.testing.DateInputTester;
import org.vaadin.addons.formwork.testing.DateRangeInputTester;
import org.vaadin.addons.formwork.testing.DateTimeInputTester;
import org.vaadin.addons.formwork.testing.TimeInputTester;

class DateOptionsTest extends UiTest {
    private static final LocalDate DATE = LocalDate.of(2026, 3, 5);
    private final TimeInput time = new TimeInput();
    private TimeInputTester user;

    @BeforeEach
    void showTime() {
        user = new TimeInputTester(show(time));
        time.setLocale(Locale.UK);
    }

    @ParameterizedTest
    @CsvSource({
        "14:30:20, , , 14:30, The earliest allowed is 14:31",
        "14:30:20, , , 14:31, ",
        "14:30:20, , PT15M, 14:30, The earliest allowed is 14:45",
        ", 14:30:20, , 14:31, The latest allowed is 14:30",
        "22:00, 05:00, , 22:00, ",
        "22:00, 05:00, , 00:00, ",
        "22:00, 05:00, , 05:00, ",
        "22:00, 05:00, , 05:01, Choose a time from 22:00 to 05:00",
        "22:00, 05:00, , 21:59, Choose a time from 22:00 to 05:00",
        "22:00, 05:00, PT30M, 23:50, The nearest allowed are 23:30 and 00:00",
        ", , PT15M, 14:07, The nearest allowed are 14:00 and 14:15",
        ", , PT90M, 10:30, ",
        ", , PT30S, 14:07:10, The nearest allowed are 14:07:00 and 14:07:30"
    })
    void aLimitsMessageNamesATimeThatCanBeEntered(
            LocalTime min, LocalTime max, Duration step, LocalTime entered, String error) {
        time.setMin(min);
        time.setMax(max);
        time.setStep(step);
        user.setValue(entered);
        assertThat(time.getValue()).isEqualTo(entered);
        assertThat(user.getError()).isEqualTo(error);
    }

    @Test
    void secondsThatAreNotShownGoIfTheyBreakALimit() {
        time.setMax(LocalTime.of(14, 30, 20));
        time.setValue(LocalTime.of(14, 30, 40));
        user.typeSegments("14", "3");
        user.typeSegments("14", "30");
        assertThat(time.getValue()).isEqualTo(LocalTime.of(14, 30));
        assertThat(user.getError()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"PT0S", "-PT15M", "PT7M", "PT0.5S", "P2D"})
    void aStepMustDivideADay(Duration step) {
        assertThatThrownBy(() -> time.setStep(step)).hasMessageContaining(step.toString());
        assertThat(time.getStep()).isNull();
    }

    @Test
    void aDateAloneGetsTheDefaultTime() {
        DateTimeInput field = show(new DateTimeInput());
        field.setDefaultTime(LocalTime.of(17, 0));
        new DateTimeInputTester(field).typeSegments("3", "5", "2026");
        assertThat(field.getValue()).isEqualTo(DATE.atTime(17, 0));
    }

    @Test
    void limitsFollowSignals() {
        DateInput field = show(new DateInput("", DATE));
        ValueSignal<LocalDate> min = new ValueSignal<>(null);
        ValueSignal<LocalDate> max = new ValueSignal<>(DATE);
        field.bindMin(min);
        field.bindMax(max);
        assertThat(field.isInvalid()).isFalse();
        min.set(DATE.plusDays(1));
        assertThat(new DateInputTester(field).getError()).isEqualTo("The earliest allowed is 3/6/2026");
        min.set(null);
        max.set(DATE.minusDays(1));
        assertThat(new DateInputTester(field).getError()).isEqualTo("The latest allowed is 3/4/2026");
        assertThat(field.getMax()).isEqualTo(DATE.minusDays(1));
        assertThatThrownBy(() -> field.setMin(DATE)).isInstanceOf(BindingActiveException.class);
        assertThatThrownBy(() -> field.bindMax(min)).isInstanceOf(BindingActiveException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "en-US, 3-5-2026, 3-5-2026 2:30 PM",
        "de, 05-03-2026, 05-03-2026 14:30",
        "ko, 2026-3-5, 2026-3-5 오후 2:30"
    })
    void aSeparatorKeepsTheLocalesOrder(String locale, String date, String dateTime) {
        List<SegmentedField<?, ?, ?>> fields = List.of(new DateInput(), new DateTimeInput());
        for (var field : fields) {
            field.setSeparator("-");
            field.setLocale(Locale.forLanguageTag(locale));
        }
        assertThat(fields)
                .map(field -> field.format().display(DATE.atTime(14, 30)).replace('\u202f', ' '))
                .containsExactly(date, dateTime);
        time.setSeparator(".");
        assertThat(time.format().display(DATE.atTime(14, 30))).isEqualTo("14.30");
    }

    @Test
    void aRangeIsComposedOfSegments() {
        DateRangeInput range = show(new DateRangeInput());
        range.setSegments(
                Segment.year(),
                Separator.of("·"),
                Segment.month(),
                Segment.day().withLeadingZero(false));
        range.setValue(new DateRange(DATE, DATE.plusDays(1)));
        assertThat(new DateRangeInputTester(range).getSegments()).containsExactly("2026", "03", "5", "2026", "03", "6");
        assertThatThrownBy(() ->
                        range.setSegments(Segment.year(), Separator.of(new Span()), Segment.month(), Segment.day()))
                .hasMessageContaining("Span cannot stand in several dates");
    }
}
