package org.vaadin.addons.formwork.demo.browser;

import com.microsoft.playwright.Locator;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.DateInputGroup;
import org.vaadin.addons.formwork.date.DateRange;
import org.vaadin.addons.formwork.date.DateRangeInput;
import org.vaadin.addons.formwork.date.DateTimeInput;
import org.vaadin.addons.formwork.date.InlineCalendar;
import org.vaadin.addons.formwork.date.InlineCalendarField;
import org.vaadin.addons.formwork.date.InlineRangeCalendar;
import org.vaadin.addons.formwork.date.TimeInput;
import org.vaadin.addons.formwork.date.YearMonthInput;
import org.vaadin.addons.formwork.demo.examples.RangeField;

/** Opts every field into the contract. */
class FieldContractIT {
    private static final LocalDate DATE = LocalDate.of(2026, 3, 5);
    private static final List<LocalDate> NO_DATES = Arrays.asList(null, null);

    private static DateInputGroup twoDates() {
        DateInputGroup group = new DateInputGroup();
        group.addEntry("Out");
        group.add("to");
        group.addEntry("Back");
        return group;
    }

    @Nested
    class CheckboxContract extends FieldContract<Boolean> {
        CheckboxContract() {
            super(
                    new Checkbox(),
                    new Sample<>(false, "", "_", ""),
                    new Sample<>(true, " ", "x", "x=on"),
                    new Sample<>(true, " ", "x", "x=on"));
        }
    }

    @Nested
    class RangeFieldContract extends FieldContract<RangeField.Range> {
        RangeFieldContract() {
            super(
                    new RangeField("", 0, 9),
                    new Sample<>(new RangeField.Range(0, 9), "", "0|9|", "x={\"from\":0,\"to\":9}"),
                    new Sample<>(
                            new RangeField.Range(2, 8),
                            "{ArrowRight}{ArrowRight}{Tab}{ArrowLeft}",
                            "2|8|",
                            "x={\"from\":2,\"to\":8}"),
                    new Sample<>(new RangeField.Range(1, 9), "{ArrowRight}", "1|9|", "x={\"from\":1,\"to\":9}"));
        }
    }

    abstract static class CalendarContract<V> extends FieldContract<V> {
        CalendarContract(InlineCalendarField<?, V> calendar, Sample<V> full, Sample<V> other) {
            super(calendar, new Sample<>(null, "", "", "x="), full, other);
            calendar.setInitialPosition(DATE);
        }

        /** A description on each day would be read at every move. */
        @Override
        Locator described() {
            return host();
        }
    }

    @Nested
    class InlineCalendarContract extends CalendarContract<LocalDate> {
        InlineCalendarContract() {
            super(
                    new InlineCalendar(),
                    new Sample<>(DATE, "{Enter}", "5|", "x=2026-03-05"),
                    new Sample<>(DATE.plusMonths(1), "{PageDown} ", "5|", "x=2026-04-05"));
        }
    }

    @Nested
    class InlineRangeCalendarContract extends CalendarContract<DateRange> {
        InlineRangeCalendarContract() {
            super(
                    new InlineRangeCalendar(),
                    new Sample<>(
                            new DateRange(DATE, DATE.plusDays(2)),
                            " {ArrowRight}{ArrowRight} ",
                            "5|6|7|",
                            "x=2026-03-05/2026-03-07"),
                    new Sample<>(
                            new DateRange(DATE.minusDays(1), DATE),
                            " {ArrowLeft} ",
                            "4|5|",
                            "x=2026-03-04/2026-03-05"));
        }
    }

    @Nested
    class ChecklistContract extends FieldContract<Set<String>> {
        ChecklistContract() {
            super(
                    new Checklist<>("", "A", "B", "C"),
                    new Sample<>(Set.of(), "", "____", ""),
                    new Sample<>(Set.of("A", "C"), "{ArrowDown} {End} ", "-x_x", "x=A&x=C"),
                    new Sample<>(Set.of("A"), "{ArrowDown} ", "-x__", "x=A"));
        }

        @Override
        String requiredHint() {
            return "Required ";
        }
    }

    @Nested
    class DateInputContract extends FieldContract<LocalDate> {
        DateInputContract() {
            super(
                    new DateInput(),
                    new Sample<>(null, "", "|||", "x="),
                    new Sample<>(DATE, "352026", "3|5|2026|", "x=2026-03-05"),
                    new Sample<>(null, "3520", "3|5|20|", "x="));
        }
    }

    @Nested
    class TimeInputContract extends FieldContract<LocalTime> {
        TimeInputContract() {
            super(
                    new TimeInput(),
                    new Sample<>(null, "", "|||", "x="),
                    new Sample<>(LocalTime.of(14, 30), "230p", "2|30|PM|", "x=14:30:00"),
                    new Sample<>(null, "23", "2|3||", "x="));
        }
    }

    @Nested
    class DateTimeInputContract extends FieldContract<LocalDateTime> {
        DateTimeInputContract() {
            super(
                    new DateTimeInput(),
                    new Sample<>(null, "", "||||||", "x="),
                    new Sample<>(DATE.atTime(2, 30), "352026230a", "3|5|2026|2|30|AM|", "x=2026-03-05T02:30:00"),
                    new Sample<>(null, "31", "3|1|||||", "x="));
        }
    }

    @Nested
    class YearMonthInputContract extends FieldContract<YearMonth> {
        YearMonthInputContract() {
            super(
                    new YearMonthInput(),
                    new Sample<>(null, "", "||", "x="),
                    new Sample<>(YearMonth.of(2026, 3), "32026", "03|2026|", "x=2026-03"),
                    new Sample<>(null, "1", "1||", "x="));
        }
    }

    @Nested
    class DateRangeInputContract extends FieldContract<DateRange> {
        DateRangeInputContract() {
            super(
                    new DateRangeInput(),
                    new Sample<>(null, "", "||||||", "x="),
                    new Sample<>(
                            new DateRange(DATE, DATE.plusDays(1)),
                            "352026362026",
                            "3|5|2026|3|6|2026|",
                            "x=2026-03-05/2026-03-06"),
                    new Sample<>(null, "3520261", "3|5|2026|1|||", "x="));
        }
    }

    @Nested
    class DateInputGroupContract extends FieldContract<List<LocalDate>> {
        DateInputGroupContract() {
            super(
                    twoDates(),
                    new Sample<>(NO_DATES, "", "||||||", "x=&x="),
                    new Sample<>(
                            List.of(DATE, DATE.plusDays(1)),
                            "352026362026",
                            "3|5|2026|3|6|2026|",
                            "x=2026-03-05&x=2026-03-06"),
                    new Sample<>(NO_DATES, "31", "3|1|||||", "x=&x="));
        }
    }
}
