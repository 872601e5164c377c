package org.vaadin.addons.formwork.date;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.testing.DateInputGroupTester;
import org.vaadin.addons.formwork.testing.DateRangeInputTester;

class DateGroupsTest extends UiTest {
    private static final LocalDate DATE = LocalDate.of(2026, 3, 5);

    @Test
    void eachEntryHasItsOwnValueNameAndError() {
        DateInputGroup group = new DateInputGroup("Trip");
        group.setName("other");
        var events = eventsOf(group);
        var out = group.addEntry("Out");
        group.add("to");
        group.addEntry("Back").setName("back");
        var user = new DateInputGroupTester(show(group));
        assertThat(group.getValue()).containsExactly(null, null);

        user.typeSegments("", "", "", "12");
        out.setValue(DATE);
        assertThat(user.getSegments()).containsExactly("3", "5", "2026", "12", "", "");
        assertThat(user.getError()).isEqualTo("Back: Day is missing");
        assertThat(events).singleElement().extracting(event -> event.getValue()).isEqualTo(Arrays.asList(DATE, null));
        assertThat(events.getFirst().getOldValue()).containsExactly(null, null);
        assertThat(group.getFormValues()).isEqualTo(Map.of("other", List.of("2026-03-05"), "back", List.of("")));
        assertThatThrownBy(() -> group.setValue(List.of(DATE))).hasMessageContaining("2 entries");

        group.setRequired(true);
        user.setValue(Arrays.asList(DATE, null));
        assertThat(user.getError()).isEqualTo("Back is missing");
    }

    @Test
    void aRangeNeedsBothDatesInOrder() {
        DateRangeInput range = show(new DateRangeInput("Stay"));
        range.setNames("from", "to");
        var user = new DateRangeInputTester(range);
        user.setValue(DATE, null);
        assertThat(range.getValue()).isNull();
        assertThat(user.getError()).isEqualTo("End date is missing");
        user.setValue(DATE, DATE.minusDays(1));
        assertThat(user.getError()).isEqualTo("The end date is before the start date");
        user.setValue(DATE, DATE);
        assertThat(user.getError()).isNull();
        assertThat(range.getFormValues()).isEqualTo(Map.of("from", List.of("2026-03-05"), "to", List.of("2026-03-05")));
    }
}
