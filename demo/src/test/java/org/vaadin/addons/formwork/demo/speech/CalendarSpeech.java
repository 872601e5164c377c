package org.vaadin.addons.formwork.demo.speech;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.DayInfo;
import org.vaadin.addons.formwork.date.InlineRangeCalendar;

class CalendarSpeech extends Listening {
    private static final LocalDate MARCH_5 = LocalDate.of(2026, 3, 5);

    @Test
    void thePopUpTakesTheArrowKeysAndAPickIsSaid() {
        DateInput date = new DateInput("Delivery", MARCH_5);
        date.setCalendarButtonVisible(true);
        present(date);
        hear("Tab");
        assertThat(hear("alt+Down")).contains("Calendar", "Thursday, March 5, 2026");
        assertThat(hear("Right")).contains("Friday, March 6, 2026");
        assertThat(hear("Down")).startsWith("Friday, March 13, 2026");
        assertThat(hear("Next")).contains("Monday, April 13, 2026");
        assertThat(hear("Return")).contains("Month 4").endsWith("April 13, 2026");
    }

    @Test
    void anInlineRangeSaysItsHelperPricesAndBothEnds() {
        InlineRangeCalendar stay = new InlineRangeCalendar("Stay");
        stay.setInitialPosition(MARCH_5);
        stay.setHelperText("Two nights or more");
        stay.setDayProvider(days -> Map.of(
                MARCH_5.plusDays(1), DayInfo.available().withText("€90"),
                MARCH_5.plusDays(8), DayInfo.unavailable("Sold out")));
        present(stay);
        assertThat(hear("Tab")).contains("Stay").containsOnlyOnce("Two nights or more");
        assertThat(hear("Tab")).doesNotContain("Two nights");
        focus("[role=gridcell][tabindex='0']");
        assertThat(hear("Right")).contains("Friday, March 6, 2026, €90");
        assertThat(hear("Down")).contains("Friday, March 13, 2026, Sold out");
        hear("Right");
        assertThat(hear("Return")).isEqualTo("Saturday, March 14, 2026 chosen. Choose the other end.");
        hear("Right");
        assertThat(hear("Return")).endsWith("Saturday, March 14, 2026 – Sunday, March 15, 2026");
    }
}
