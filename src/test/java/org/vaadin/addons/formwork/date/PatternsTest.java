package org.vaadin.addons.formwork.date;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternsTest {
    private static final LocalDateTime VALUE = LocalDateTime.of(2026, 3, 5, 14, 7, 9);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "M/d/yyyy | 3/5/2026",
                "dd.MM.yy | 05.03.2026",
                "yyyy年M月d日 | 2026年3月5日",
                "d 'de' M 'o''' yyyy'' | 5 de 3 o' 2026'",
                "'<b>'ddMMyyyy | <b>05032026"
            })
    void aPatternGivesOrderZerosAndText(String pattern, String shown) {
        assertThat(new Format(Patterns.parse(Kind.DATE, pattern), Locale.US).display(VALUE))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "dd.MM. | no YEAR",
                "dd.mm.yyyy | MINUTE segment too many",
                "d MMM yyyy | has MMM",
                "d/M/y 'x | not closed",
                "d/d/M/y | DAY segment too many",
                "DD/MM/YYYY | has DD"
            })
    void aBadPatternNamesItsFault(String pattern, String fault) {
        assertThatThrownBy(() -> Patterns.parse(Kind.DATE, pattern))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(pattern, fault);
    }

    @Test
    void aTwelveHourClockNeedsItsPeriod() {
        assertThatThrownBy(() -> Patterns.parse(Kind.TIME, "hh:mm")).hasMessageContaining("both h and a");
    }

    @Test
    void everyLocaleOfTheJdkGivesAFormatThatReadsItsOwnDigits() {
        for (Locale locale : Locale.getAvailableLocales()) {
            for (Kind kind : Kind.values()) {
                Format format = new Format(Patterns.ofLocale(kind, locale, true), locale);
                LocalDateTime read = format.read(format.digitsOf(VALUE), (key, arguments) -> key)
                        .value();
                assertThat(kind.narrow(read)).as("%s in %s", kind, locale).isEqualTo(kind.narrow(VALUE));
            }
        }
    }

    @Test
    void anyPatternIsReadOrRefusedByName() {
        Random random = new Random(1);
        List<String> pieces =
                List.of("d", "dd", "M", "MM", "yyyy", "y", "'", "''", "/", ".", " ", "x", "年", "\n", "\uD83D\uDE00");
        int accepted = 0;
        for (int run = 0; run < 20_000; run++) {
            String pattern = random.ints(random.nextInt(8), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            try {
                Format format = new Format(Patterns.parse(Kind.DATE, pattern), Locale.US);
                assertThat(format.display(VALUE)).contains("2026", "3", "5");
                accepted++;
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageContaining("\"" + pattern + "\"");
            }
        }
        assertThat(accepted).isGreaterThan(50);
    }
}
