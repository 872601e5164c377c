package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.DateRange;
import org.vaadin.addons.formwork.date.DateRangeInput;
import org.vaadin.addons.formwork.date.DateTimeInput;
import org.vaadin.addons.formwork.date.SegmentedField;
import org.vaadin.addons.formwork.date.TemporalInput;
import org.vaadin.addons.formwork.date.TimeInput;
import org.vaadin.addons.formwork.date.YearMonthInput;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;

/** Text as people type and paste it, with the JDK's formats and the browser's own Intl. */
@Tag(BrowserTest.FIREFOX)
class DateReadingIT extends BrowserTest {

    @ParameterizedTest(name = "{0} {1} {3}")
    @CsvFileSource(
            resources = "/date-reading.tsv",
            delimiter = '\t',
            nullValues = "-",
            ignoreLeadingAndTrailingWhitespace = false)
    void readingCase(String kind, String locale, String start, String keys, String expected, String rule) {
        SegmentedField<?, ?, ?> field = switch (kind) {
            case "date" -> new DateInput();
            case "time" -> new TimeInput();
            case "datetime" -> new DateTimeInput();
            case "month" -> new YearMonthInput();
            default -> new DateRangeInput();
        };
        field.setLocale(Locale.forLanguageTag(locale));
        field.setReferenceDate(LocalDate.of(2026, 6, 15));
        if (field instanceof TemporalInput<?, ?> single) {
            single.setIsoValue(start);
        } else if (start != null) {
            ((DateRangeInput) field).setValue(DateRange.parse(start));
        }
        Matcher paste = Pattern.compile("\\{paste:(.*?)}").matcher(keys);
        if (paste.find()) {
            copy(paste.group(1).replace("\\t", "\t"));
        }
        show(field);
        segment(0).click();
        keys(paste.replaceAll("{Control+v}"));
        leave();
        assertThat(ask(() -> field.isInvalid() ? "error" : Objects.toString(field.getValue(), "empty")))
                .as(rule)
                .isEqualTo(expected);
    }
}
