package org.vaadin.addons.formwork.demo.speech;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.DateTimeInput;
import org.vaadin.addons.formwork.demo.stage.Browsers;

class DateSpeech extends Listening {
    private final DateInput filled = new DateInput("Delivery", LocalDate.of(2026, 3, 5));
    private final DateInput empty = new DateInput("Birthday");

    @Test
    void anArrowNamesTheSegmentThatItReaches() {
        present(filled);
        hear("Tab");
        assertThat(hear("Right")).contains("Day 5");
        assertThat(hear("Right")).contains("Year 2026");
        assertThat(hear("Left")).contains("Day 5");
        assertThat(hear("Up")).startsWith("6").endsWith("March 6, 2026");
        assertThat(hear("Tab")).contains("Year 2026");
    }

    @Test
    void enteringSaysTheWholeValueOrTheFormat() {
        DateTimeInput meeting = new DateTimeInput("Meeting");
        meeting.setValue(LocalDateTime.of(2026, 3, 5, 14, 30));
        present(filled, empty, meeting);
        assertThat(hear("Tab")).contains("Delivery", "Month 3").containsOnlyOnce("March 5, 2026");
        assertThat(hear("Tab")).doesNotContain("March");
        hear("Tab");
        assertThat(hear("Tab")).contains("Birthday").containsOnlyOnce("mm/dd/yyyy");
        assertThat(hear("Tab Tab Tab")).containsPattern("March 5, 2026.*2:30.PM");
    }

    @Test
    void typingSaysTheNextSegmentAndThenTheExpandedYear() {
        empty.setReferenceDate(LocalDate.of(2026, 1, 1));
        present(empty);
        hear("Tab");
        // Chromium gives no text for an empty segment, and leaves the digit to the echo of keys.
        assertThat(hear("3"))
                .startsWith(Browsers.isFirefox() ? "3 Day Empty" : "Day")
                .doesNotContain("Month");
        assertThat(hear("5")).containsOnlyOnce("Year").doesNotContain("Day");
        assertThat(hear("2 6")).doesNotContain("March");
        assertThat(hear("Tab")).contains("Elsewhere").containsOnlyOnce("March 5, 2026");
    }

    /** The paces fall before, within and after the moments in which a segment is introduced anew. */
    @ParameterizedTest
    @ValueSource(ints = {12, 50, 90, 140, 200})
    void keysAllArriveAtAnyPace(int millisApart) {
        present(empty, filled);
        // Until it has noticed the field, Orca takes digits for its own commands.
        hear("Tab");
        assertThat(hear("4 7 2 0 2 6", millisApart)).endsWith("April 7, 2026");
        assertThat(hear("Tab Right Right Left 9", millisApart)).endsWith("March 9, 2026");
        assertThat(ask(empty::getValue)).isEqualTo(LocalDate.of(2026, 4, 7));
        assertThat(ask(filled::getValue)).isEqualTo(LocalDate.of(2026, 3, 9));
    }

    @Test
    void aReadOnlyDateIsNotCalledDisabled() {
        filled.setReadOnly(true);
        present(filled);
        assertThat(hear("Tab")).contains("Month read only").doesNotContain("grayed");
        assertThat(hear("Right")).contains("Day read only");
    }

    @Test
    void anErrorIsSaidOnceAfterLeaving() {
        present(empty);
        hear("Tab");
        hear("3 5 2 0 2");
        assertThat(hear("Tab")).contains("Elsewhere").containsOnlyOnce("The year needs four digits");
    }
}
