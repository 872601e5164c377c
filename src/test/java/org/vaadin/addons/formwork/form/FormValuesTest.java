package org.vaadin.addons.formwork.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.date.DateRange;

class FormValuesTest {
    private static FormValues posted(String... texts) {
        return FormValues.of(Map.of("x", texts));
    }

    /** Posted values must stay readable: this list may only ever be added to. */
    @Test
    void readsWhatVersion1Posts() {
        assertThat(posted("on").get("x", Boolean.class)).isTrue();
        assertThat(posted().get("x", boolean.class)).isFalse();
        assertThat(posted("0040-01-13").get("x", LocalDate.class)).isEqualTo(LocalDate.of(40, 1, 13));
        assertThat(posted("").get("x", LocalDate.class)).isNull();
        assertThat(posted("14:30:00").get("x", LocalTime.class)).isEqualTo(LocalTime.of(14, 30));
        assertThat(posted("2026-03-05T14:30:00").get("x", LocalDateTime.class))
                .isEqualTo(LocalDateTime.of(2026, 3, 5, 14, 30));
        assertThat(posted("2026-03").get("x", YearMonth.class)).isEqualTo(YearMonth.of(2026, 3));
        assertThat(posted("2026-03-05/2026-03-10").get("x", DateRange.class))
                .isEqualTo(new DateRange(LocalDate.of(2026, 3, 5), LocalDate.of(2026, 3, 10)));
        assertThat(posted("").get("x", DateRange.class)).isNull();
        assertThat(posted("MONDAY", "FRIDAY").getAll("x", DayOfWeek.class))
                .containsExactly(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
        assertThat(posted("7", "", "-2").getAll("x", Integer.class)).containsExactly(7, null, -2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-02-30",
                "20260305",
                "05.03.2026",
                "1",
                "true",
                "null",
                "{}",
                "[2026,2,30]",
                "2026-03-05T23:30:00Z"
            })
    void aTextThatIsNotAnIsoDateIsRefusedByName(String text) {
        assertThatThrownBy(() -> posted(text).get("x", LocalDate.class))
                .isInstanceOf(FormValueException.class)
                .hasMessageContainingAll("\"x\"", text);
    }

    @Test
    void severalValuesAreNotOne() {
        assertThatThrownBy(() -> posted("a", "b").get("x", String.class)).hasMessageContaining("found 2");
    }

    @Test
    void hugeAndDeepTextsAreRefusedWithAShortMessage() {
        for (String text : List.of("9".repeat(3_000_000), "9".repeat(100_000), "[".repeat(100_000))) {
            for (Class<?> type : List.of(BigInteger.class, BigDecimal.class, List.class, DateRange.class)) {
                assertThatThrownBy(() -> posted(text).get("x", type))
                        .isInstanceOf(FormValueException.class)
                        .message()
                        .hasSizeLessThan(700);
            }
        }
    }

    @Test
    void anyTextIsReadOrRefusedByName() {
        Random random = new Random(1);
        List<String> pieces = List.of(
                "2026", "-", "03", "05", "/", "T", ":", "[", "]", "{", "}", "\"", ",", "e9", ".", "on", " ", "\0",
                "null", "+");
        List<Class<?>> types = List.of(
                LocalDate.class,
                LocalTime.class,
                YearMonth.class,
                DateRange.class,
                Boolean.class,
                int.class,
                Long.class,
                BigDecimal.class,
                DayOfWeek.class,
                UUID.class);
        int read = 0;
        for (int run = 0; run < 20_000; run++) {
            String text = random.ints(random.nextInt(6), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            try {
                read += posted(text).get("x", types.get(run % types.size())) == null ? 0 : 1;
            } catch (FormValueException e) {
                assertThat(e.getName()).isEqualTo("x");
            }
        }
        assertThat(read).isGreaterThan(50);
    }
}
