package org.vaadin.addons.formwork.field.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TextsTest {
    private static Set<String> placeholders(String text) {
        return Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    static Set<String> translations() {
        return Texts.LANGUAGES.stream()
                .filter(language -> !language.equals("en"))
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @MethodSource("translations")
    void everyLanguageHasEveryTextWithItsPlaceholders(String language) {
        Map<String, String> english = Texts.builtIn("en");
        Locale locale = Locale.forLanguageTag(language.replace('_', '-'));
        assertThat(Texts.builtIn(language).keySet()).isEqualTo(english.keySet());
        assertThat(Texts.get("selectAll", null, locale)).isNotEqualTo(english.get("selectAll"));
        english.forEach((key, text) ->
                assertThat(placeholders(Texts.get(key, null, locale))).as(key).isEqualTo(placeholders(text)));
    }

    @ParameterizedTest
    @CsvSource({
        "zh-CN, zh",
        "zh-TW, zh_Hant",
        "zh-Hans-HK, zh",
        "zh-Hant, zh_Hant",
        "no, nb",
        "iw, he",
        "pt-BR, pt",
        "lt, en"
    })
    void aLocaleFindsItsLanguage(String tag, String language) {
        assertThat(Texts.get("required", null, Locale.forLanguageTag(tag)))
                .isEqualTo(Texts.builtIn(language).get("required"));
    }

    @Test
    void aMonthIsNamedInTheLanguageOfItsSentence() {
        YearMonth month = YearMonth.of(2024, 2);
        Locale lithuanian = Locale.of("lt");
        assertThat(Texts.get("daysInMonth", null, lithuanian, month, 29)).isEqualTo("February 2024 has 29 days");
        assertThat(Texts.get("daysInMonth", "{0}: {1}", lithuanian, month, 29)).contains("vasaris");
        assertThat(Texts.get("daysInMonth", null, Locale.of("pl"), month, 29)).contains("luty 2024", "29", "dni");
    }

    @Test
    void numbersFollowTheLocale() {
        assertThat(Texts.get("maxSelected", null, Locale.GERMANY, 1500)).contains("1.500");
    }

    @Test
    void argumentsStayText() {
        assertThat(Texts.get("paste", "l'{0} {1}", Locale.US, "$1 {1} \\")).isEqualTo("l'$1 {1} \\ {1}");
    }

    @Test
    void theManualListsEveryKey() throws IOException {
        assertThat(Files.readString(Path.of("docs/languages.md")))
                .contains(Texts.builtIn("en").keySet().stream()
                        .map(key -> "`" + key + "`")
                        .toList());
    }
}
