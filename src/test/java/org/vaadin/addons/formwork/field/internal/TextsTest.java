package org.vaadin.addons.formwork.field.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.internal.PropertyFiles;

class TextsTest {
    private static Set<String> placeholders(String text) {
        return Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "fr", "es", "it", "pt", "nl", "fi"})
    void everyLanguageHasEveryTextWithItsPlaceholders(String language) {
        Map<String, String> english = PropertyFiles.read(Texts.class, "texts_en.properties");
        assertThat(Texts.get("selectAll", Locale.of(language, "XX"))).isNotEqualTo(english.get("selectAll"));
        english.forEach((key, text) -> assertThat(placeholders(Texts.get(key, Locale.of(language))))
                .as(key)
                .isEqualTo(placeholders(text)));
    }

    @Test
    void otherLanguagesGetEnglish() {
        assertThat(Texts.get("selectAll", Locale.JAPAN)).isEqualTo("Select all");
    }

    @Test
    void argumentsStayText() {
        assertThat(Texts.fill("l'{0} {1}", "$1 {1} \\")).isEqualTo("l'$1 {1} \\ {1}");
    }
}
