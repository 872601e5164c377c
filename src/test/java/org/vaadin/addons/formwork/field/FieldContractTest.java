package org.vaadin.addons.formwork.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.DateInputGroup;
import org.vaadin.addons.formwork.date.DateRange;
import org.vaadin.addons.formwork.date.DateRangeInput;
import org.vaadin.addons.formwork.date.DateTimeInput;
import org.vaadin.addons.formwork.date.InlineCalendar;
import org.vaadin.addons.formwork.date.InlineRangeCalendar;
import org.vaadin.addons.formwork.date.TimeInput;
import org.vaadin.addons.formwork.date.YearMonthInput;
import org.vaadin.addons.formwork.testing.CheckboxTester;
import org.vaadin.addons.formwork.testing.ChecklistTester;
import org.vaadin.addons.formwork.testing.DateInputGroupTester;
import org.vaadin.addons.formwork.testing.DateInputTester;
import org.vaadin.addons.formwork.testing.DateRangeInputTester;
import org.vaadin.addons.formwork.testing.DateTimeInputTester;
import org.vaadin.addons.formwork.testing.InlineCalendarTester;
import org.vaadin.addons.formwork.testing.InlineRangeCalendarTester;
import org.vaadin.addons.formwork.testing.SyncedFieldTester;
import org.vaadin.addons.formwork.testing.TimeInputTester;
import org.vaadin.addons.formwork.testing.YearMonthInputTester;

/** Opts every field into the contract. */
class FieldContractTest {
    private static final String DATE = "\"year\":\"2026\",\"month\":\"3\",\"day\":\"5\"";
    private static final String TIME = "\"hour\":\"2\",\"minute\":\"30\",\"day_period\":\"1\"";

    private static String typed(String... entries) {
        return "{\"phase\":\"LEFT\",\"entries\":[{" + String.join("},{", entries) + "}]}";
    }

    @Nested
    class CheckboxContract extends FieldContract<Checkbox, Boolean> {
        @Override
        Checkbox create() {
            return new Checkbox("Terms");
        }

        @Override
        List<Boolean> values() {
            return List.of(true, false);
        }

        @Override
        List<String> submitted() {
            return List.of("on");
        }

        @Override
        void enter(Checkbox field, Boolean value) {
            new CheckboxTester(field).click();
        }

        @Override
        String rawEdit() {
            return "\"CHECKED\"";
        }
    }

    @Nested
    class OwnFieldContract extends FieldContract<SpanField, SpanField.Span> {
        @Override
        SpanField create() {
            return new SpanField();
        }

        @Override
        List<SpanField.Span> values() {
            return List.of(new SpanField.Span(1, 2), new SpanField.Span(3, 4));
        }

        @Override
        List<String> submitted() {
            return List.of(rawEdit());
        }

        @Override
        void enter(SpanField field, SpanField.Span value) {
            new SyncedFieldTester<>(field, SpanField.SPANS).setValue(value);
        }

        @Override
        String rawEdit() {
            return "{\"from\":1,\"to\":2}";
        }

        @Test
        void whatIsNotAcceptedIsTakenBackAndAProblemIsShown() {
            enter(field, new SpanField.Span(5, 1));
            assertThat(snapshot(field)).endsWith(":1:{\"from\":0,\"to\":9}");
            enter(field, new SpanField.Span(5, 5));
            assertThat(field.getValue()).isEqualTo(new SpanField.Span(5, 5));
            assertThat(field.getErrorMessage()).isEqualTo("Too short");
        }
    }

    @Nested
    class InlineCalendarContract extends FieldContract<InlineCalendar, LocalDate> {
        @Override
        InlineCalendar create() {
            return new InlineCalendar("Arrival");
        }

        @Override
        List<LocalDate> values() {
            return List.of(LocalDate.of(2026, 3, 5), LocalDate.of(40, 1, 13));
        }

        @Override
        List<String> submitted() {
            return List.of("2026-03-05");
        }

        @Override
        void enter(InlineCalendar field, LocalDate value) {
            new InlineCalendarTester(field).pick(value);
        }

        @Override
        String rawEdit() {
            return "\"2026-03-05\"";
        }
    }

    @Nested
    class InlineRangeCalendarContract extends FieldContract<InlineRangeCalendar, DateRange> {
        @Override
        InlineRangeCalendar create() {
            return new InlineRangeCalendar("Stay");
        }

        @Override
        List<DateRange> values() {
            return List.of(DateRange.parse("2026-03-05/2026-03-10"), DateRange.parse("2026-04-01/2026-04-01"));
        }

        @Override
        List<String> submitted() {
            return List.of("2026-03-05/2026-03-10");
        }

        @Override
        void enter(InlineRangeCalendar field, DateRange value) {
            new InlineRangeCalendarTester(field).pick(value.end(), value.start());
        }

        @Override
        String rawEdit() {
            return "\"2026-03-05/2026-03-10\"";
        }
    }

    @Nested
    class ChecklistContract extends FieldContract<Checklist<String>, Set<String>> {
        @Override
        Checklist<String> create() {
            return new Checklist<>("Toppings", "Olives", "Basil", "Chili");
        }

        @Override
        List<Set<String>> values() {
            return List.of(Set.of("Basil"), Set.of("Basil", "Chili"));
        }

        @Override
        List<String> submitted() {
            return List.of("Basil");
        }

        @Override
        void enter(Checklist<String> field, Set<String> value) {
            var tester = new ChecklistTester<>(field);
            tester.getLabels().stream()
                    .filter(label -> value.contains(label) != field.isSelected(label))
                    .forEach(tester::toggle);
        }

        @Override
        String rawEdit() {
            return "{\"keys\":[0,1],\"to\":true,\"parent\":false}";
        }
    }

    @Nested
    class DateInputContract extends FieldContract<DateInput, LocalDate> {
        @Override
        DateInput create() {
            return new DateInput("Delivery");
        }

        @Override
        List<LocalDate> values() {
            return List.of(LocalDate.of(2026, 3, 5), LocalDate.of(1988, 2, 29));
        }

        @Override
        List<String> submitted() {
            return List.of("2026-03-05");
        }

        @Override
        void enter(DateInput field, LocalDate value) {
            new DateInputTester(field).setValue(value);
        }

        @Override
        String rawEdit() {
            return typed(DATE);
        }
    }

    @Nested
    class TimeInputContract extends FieldContract<TimeInput, LocalTime> {
        @Override
        TimeInput create() {
            return new TimeInput("Start");
        }

        @Override
        List<LocalTime> values() {
            return List.of(LocalTime.of(14, 30), LocalTime.MIDNIGHT);
        }

        @Override
        List<String> submitted() {
            return List.of("14:30:00");
        }

        @Override
        void enter(TimeInput field, LocalTime value) {
            new TimeInputTester(field).setValue(value);
        }

        @Override
        String rawEdit() {
            return typed(TIME);
        }
    }

    @Nested
    class DateTimeInputContract extends FieldContract<DateTimeInput, LocalDateTime> {
        @Override
        DateTimeInput create() {
            return new DateTimeInput("Start");
        }

        @Override
        List<LocalDateTime> values() {
            return List.of(
                    LocalDate.of(2026, 3, 5).atTime(14, 30),
                    LocalDate.of(1988, 2, 29).atTime(12, 0));
        }

        @Override
        List<String> submitted() {
            return List.of("2026-03-05T14:30:00");
        }

        @Override
        void enter(DateTimeInput field, LocalDateTime value) {
            new DateTimeInputTester(field).setValue(value);
        }

        @Override
        String rawEdit() {
            return typed(DATE + "," + TIME);
        }
    }

    @Nested
    class YearMonthInputContract extends FieldContract<YearMonthInput, YearMonth> {
        @Override
        YearMonthInput create() {
            return new YearMonthInput("Expiry");
        }

        @Override
        List<YearMonth> values() {
            return List.of(YearMonth.of(2026, 3), YearMonth.of(40, 12));
        }

        @Override
        List<String> submitted() {
            return List.of("2026-03");
        }

        @Override
        void enter(YearMonthInput field, YearMonth value) {
            new YearMonthInputTester(field).setValue(value);
        }

        @Override
        String rawEdit() {
            return typed(DATE);
        }
    }

    @Nested
    class DateRangeInputContract extends FieldContract<DateRangeInput, DateRange> {
        @Override
        DateRangeInput create() {
            return new DateRangeInput("Stay");
        }

        @Override
        List<DateRange> values() {
            return List.of(
                    DateRange.parse("2026-03-05/2026-03-10"),
                    new DateRange(LocalDate.of(1988, 2, 29), LocalDate.of(1988, 2, 29)));
        }

        @Override
        List<String> submitted() {
            return List.of("2026-03-05/2026-03-10");
        }

        @Override
        void enter(DateRangeInput field, DateRange value) {
            new DateRangeInputTester(field).setValue(value.start(), value.end());
        }

        @Override
        String rawEdit() {
            return typed(DATE, DATE);
        }
    }

    @Nested
    class DateInputGroupContract extends FieldContract<DateInputGroup, List<LocalDate>> {
        @Override
        DateInputGroup create() {
            DateInputGroup group = new DateInputGroup("Trip");
            group.addEntry("Out");
            group.addEntry("Back");
            return group;
        }

        @Override
        List<List<LocalDate>> values() {
            return List.of(
                    List.of(LocalDate.of(2026, 3, 5), LocalDate.of(1988, 2, 29)),
                    List.of(LocalDate.of(1988, 2, 29), LocalDate.of(1988, 2, 29)));
        }

        @Override
        List<String> submitted() {
            return List.of("2026-03-05", "1988-02-29");
        }

        @Override
        void enter(DateInputGroup field, List<LocalDate> value) {
            new DateInputGroupTester(field).setValue(value);
        }

        @Override
        String rawEdit() {
            return typed(DATE, DATE);
        }
    }
}
