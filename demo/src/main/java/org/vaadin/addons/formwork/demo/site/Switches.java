package org.vaadin.addons.formwork.demo.site;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.vaadin.addons.formwork.checkbox.Checkbox;

/** The visitor's theme, locale, colour scheme and direction, which the session keeps over a reload. */
class Switches extends Div {
    private static final List<Locale> LOCALES = Stream.of(
                    "en-US en-GB de-DE fr-FR es-ES it-IT pt-PT nl-NL fi-FI sv-SE pl-PL tr-TR uk-UA ja-JP ko-KR zh-CN he-IL ar-EG"
                            .split(" "))
            .map(Locale::forLanguageTag)
            .toList();

    private record Choice(Appearance.Theme theme, Locale locale, boolean dark, boolean rightToLeft)
            implements Serializable {}

    private final Select<Appearance.Theme> theme = new Select<>();
    private final Select<Locale> locale = new Select<>();
    private final Checkbox dark = new Checkbox("Dark");
    private final Checkbox rightToLeft = new Checkbox("Right to left");

    Switches() {
        theme.setAriaLabel("Theme");
        theme.setItems(Appearance.Theme.values());
        theme.setItemLabelGenerator(item -> switch (item) {
            case AURA -> "Aura";
            case LUMO -> "Lumo";
            case NONE -> "No theme";
        });
        locale.setAriaLabel("Locale");
        locale.setItems(LOCALES);
        locale.setItemLabelGenerator(Locale::toLanguageTag);
        for (HasValue<?, ?> field : List.<HasValue<?, ?>>of(theme, locale, dark, rightToLeft)) {
            field.addValueChangeListener(event -> {
                if (event.isFromClient()) {
                    apply(UI.getCurrentOrThrow(), chosen());
                }
            });
        }
        addClassName("switches");
        add(theme, locale, dark, rightToLeft);
    }

    /** Also after a preserved refresh, whose new UI has to be told everything again. */
    @Override
    protected void onAttach(AttachEvent event) {
        Choice choice = Objects.requireNonNullElse(
                event.getSession().getAttribute(Choice.class),
                new Choice(Appearance.Theme.AURA, Locale.US, false, false));
        theme.setValue(choice.theme());
        locale.setValue(choice.locale());
        dark.setValue(choice.dark());
        rightToLeft.setValue(choice.rightToLeft());
        apply(event.getUI(), choice);
    }

    private Choice chosen() {
        return new Choice(
                theme.getValue(),
                locale.getValue(),
                Boolean.TRUE.equals(dark.getValue()),
                Boolean.TRUE.equals(rightToLeft.getValue()));
    }

    private static void apply(UI ui, Choice choice) {
        ui.getSession().setAttribute(Choice.class, choice);
        Appearance.of(ui).setTheme(choice.theme());
        Appearance.of(ui).setDark(choice.dark());
        Appearance.of(ui).setRightToLeft(choice.rightToLeft());
        ui.setLocale(choice.locale());
    }
}
