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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.bridge.Serializer;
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

    @ParameterizedTest
    @CsvSource({
        "java.lang.Integer, 07, 7",
        "int, -007, -7",
        "java.lang.Integer, 1e3, 1000",
        "java.lang.Long, 7.0, 7",
        "java.lang.Double, .5, 0.5",
        "java.lang.Float, -.5E1, -5.0",
        "java.math.BigDecimal, 00.50, 0.50",
        "java.math.BigInteger, 010, 10",
        "java.time.LocalDateTime, 2014-01-01 11:11, 2014-01-01T11:11",
        "java.time.LocalDateTime, 2014-01-01T11:11:11.5, 2014-01-01T11:11:11.500",
        "java.time.LocalDate, 12345-01-01, +12345-01-01",
        "java.time.LocalTime, 09:05, 09:05",
        "java.time.YearMonth, 0013-06, 0013-06"
    })
    void readsWhatHtmlSends(Class<?> type, String text, String expected) {
        assertThat(posted(text).get("x", type)).hasToString(expected);
        assertThat(posted(text).get("x", Serializer.of(type))).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "java.time.YearMonth, 13-06",
        "java.time.YearMonth, '[2013,6]'",
        "java.time.LocalDate, '[2026,2,3]'",
        "java.time.LocalDate, ' 2026-02-03'",
        "java.time.LocalTime, 24:00",
        "java.time.LocalTime, 2026-02-03T11:11",
        "java.time.LocalDateTime, 2014-01-01t11:11",
        "java.lang.Integer, 7.5",
        "java.lang.Integer, 3000000000",
        "java.lang.Byte, 200",
        "java.lang.Long, +5",
        "java.lang.Long, ' 5'",
        "java.lang.Long, null",
        "java.lang.Double, NaN",
        "java.lang.Double, Infinity",
        "java.lang.Double, 1e999",
        "java.math.BigDecimal, 5.",
        "java.math.BigInteger, 1e999999999"
    })
    void andNoMore(Class<?> type, String text) {
        assertThatThrownBy(() -> posted(text).get("x", type))
                .isInstanceOf(FormValueException.class)
                .hasMessageContaining(text);
    }

    @Test
    void whatASerializerWritesStaysReadable() {
        for (Object value : List.of(
                LocalDate.of(-5, 1, 1),
                LocalDate.MAX,
                YearMonth.of(12345, 1),
                LocalTime.MAX,
                Double.NaN,
                1e300,
                0.1f,
                -0.0,
                Long.MIN_VALUE,
                new BigDecimal("1E+5000"))) {
            @SuppressWarnings("unchecked")
            Serializer<Object> serializer = Serializer.of((Class<Object>) value.getClass());
            assertThat(posted(serializer.toFormText(value)).get("x", serializer))
                    .isEqualTo(value);
        }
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
