package org.vaadin.addons.formwork.field;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.di.DefaultInstantiator;
import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.i18n.DefaultI18NProvider;
import com.vaadin.flow.i18n.I18NProvider;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServletService;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.checklist.ChecklistI18n;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.DateInputI18n;
import org.vaadin.addons.formwork.date.InlineRangeCalendar;
import org.vaadin.addons.formwork.date.internal.SegmentWire;
import org.vaadin.addons.formwork.field.internal.Texts;

class ApplicationTextsTest extends UiTest {
    private record Provider(UnaryOperator<String> texts) implements I18NProvider {
        @Override
        public List<Locale> getProvidedLocales() {
            return List.of(Locale.US);
        }

        @Override
        public String getTranslation(String key, Locale locale, Object... parameters) {
            return texts.apply(key);
        }
    }

    private int searches;

    private void with(I18NProvider provider, Runnable test) {
        VaadinService real = VaadinService.getCurrent();
        Instantiator instantiator = new DefaultInstantiator(real) {
            @Override
            public I18NProvider getI18NProvider() {
                searches++;
                return provider;
            }
        };
        VaadinService service = new VaadinServletService() {
            @Override
            public Instantiator getInstantiator() {
                return instantiator;
            }
        };
        VaadinService.setCurrent(service);
        try {
            test.run();
        } finally {
            VaadinService.setCurrent(real);
            // Flow holds the current service weakly.
            java.lang.ref.Reference.reachabilityFence(service);
        }
    }

    @Test
    void theOrderIsTheFieldsTheApplicationsOurs() {
        Checklist<String> list = show(new Checklist<>("", "a"));
        list.setI18n(new ChecklistI18n().setFilter("Own"));
        DateInput date = show(new DateInput());
        Map<String, String> texts =
                Map.of("formwork.filter", "Find", "formwork.count", "{0}/{1}", "formwork.year", "Vintage");
        with(new Provider(texts::get), () -> UI.getCurrent().setLocale(Locale.GERMANY));
        assertThat(Stream.of("filterText", "countText", "selectAllText").map(list.getElement()::getProperty))
                .containsExactly("Own", "{0}/{1}", "Alle auswählen");
        assertThat(date.getElement().getProperty(SegmentWire.LAYOUT_PROPERTY)).contains("Vintage", "Monat");
        date.setLocale(Locale.GERMANY);
        assertThat(date.getElement().getProperty(SegmentWire.LAYOUT_PROPERTY)).doesNotContain("Vintage");
    }

    @Test
    void aProviderThatDoesNotExistIsSearchedForOnce() {
        with(null, () -> {
            assertThat(Texts.get("filter", null, Locale.US)).isEqualTo("Filter");
            assertThat(Texts.get("year", null, Locale.US)).isEqualTo("Year");
        });
        assertThat(searches).isOne();
    }

    @Test
    void whatTheBrowserFillsIntoAnEnglishTextIsEnglish() {
        Checklist<String> list = show(new Checklist<>("", "a"));
        InlineRangeCalendar calendar = show(new InlineRangeCalendar());
        UI.getCurrent().setLocale(Locale.of("fa"));
        assertThat(list.getElement().getProperty("numberLocale")).isEqualTo("en");
        assertThat(calendar.getElement().getProperty("calendarConfig")).contains("\"otherEndLanguage\":\"en\"");
        list.setI18n(new ChecklistI18n().setCount("{0} از {1}"));
        calendar.setI18n(new DateInputI18n().setChooseOtherEnd("{0}…"));
        assertThat(list.getElement().getProperty("numberLocale")).isEqualTo("fa");
        assertThat(calendar.getElement().getProperty("calendarConfig")).contains("\"otherEndLanguage\":\"fa\"");
    }

    static Stream<UnaryOperator<String>> waysToLackAKey() {
        return Stream.of(
                key -> null,
                key -> "",
                key -> key,
                key -> "!{" + key + "}!",
                key -> "!" + key.toUpperCase(Locale.ROOT) + "!",
                key -> "Translation missing",
                key -> "?" + key.substring(key.lastIndexOf('.') + 1),
                key -> {
                    throw new MissingResourceException("No such key", "Messages", key);
                });
    }

    @ParameterizedTest
    @MethodSource("waysToLackAKey")
    void aKeyThatTheProviderLacksIsAskedForOnceAndReachesNoUser(UnaryOperator<String> lacking) {
        List<String> asked = new ArrayList<>();
        Provider provider = new Provider(key -> {
            if (key.equals("formwork.paste")) {
                return "What is {0}?";
            }
            asked.add(key);
            return lacking.apply(key);
        });
        with(provider, () -> {
            for (int round = 0; round < 3; round++) {
                assertThat(Texts.get("calendar.today", null, Locale.US)).isEqualTo("Today");
                assertThat(Texts.get("paste", null, Locale.US, "formwork.paste {0}"))
                        .isEqualTo("What is formwork.paste {0}?");
            }
        });
        assertThat(asked).contains("formwork.calendar.today").doesNotHaveDuplicates();
    }

    @Test
    void flowsOwnBundleAddsALanguage(@TempDir Path folder) throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("vaadin-i18n")).resolve("translations_ca.properties"), """
                formwork.count={0} de {1}
                formwork.required=S'ha d'omplir
                formwork.paste=No s''entén «{0}»
                formwork.minSelected=Trieu {0,choice,1#un element|1<{0} elements}
                """);
        Locale catalan = Locale.of("ca");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            with(new DefaultI18NProvider(List.of(catalan), loader), () -> {
                assertThat(Texts.get("count", null, catalan)).isEqualTo("{0} de {1}");
                assertThat(Texts.get("required", null, catalan)).isEqualTo("S'ha d'omplir");
                assertThat(Texts.get("paste", null, catalan, "{0}")).isEqualTo("No s'entén «{0}»");
                assertThat(Texts.get("minSelected", null, catalan, 1)).isEqualTo("Trieu un element");
                assertThat(Texts.get("minSelected", null, catalan, 2)).isEqualTo("Trieu 2 elements");
                assertThat(Texts.get("filter", null, catalan)).isEqualTo("Filter");
            });
        }
    }
}
