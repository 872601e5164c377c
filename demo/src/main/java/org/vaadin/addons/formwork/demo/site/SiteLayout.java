package org.vaadin.addons.formwork.demo.site;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.HighlightConditions;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.router.RouterLink;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.vaadin.addons.formwork.checkbox.CheckState;
import org.vaadin.addons.formwork.checkbox.Checkbox;

/** The header, the navigation and the switches around every page. */
@StyleSheet("context://demo/site.css")
@AnonymousAllowed
public class SiteLayout extends Div implements RouterLayout {
    private static final List<Locale> LOCALES = Stream.of(
                    "en-US", "en-GB", "de-DE", "fr-FR", "es-ES", "it-IT", "pt-PT", "nl-NL", "fi-FI", "ja-JP", "he-IL",
                    "ar-EG")
            .map(Locale::forLanguageTag)
            .toList();

    public SiteLayout() {
        addClassName("site");
        Nav pages = new Nav(
                link("Order form", Pages.Home.class),
                link("Checkbox", Pages.Checkboxes.class),
                link("Checklist", Pages.Checklists.class),
                link("10,000 rows", Pages.Scale.class),
                link("Dates", Pages.Dates.class),
                link("Calendar", Pages.Calendars.class),
                link("Forms", Pages.Forms.class),
                link("Bridge", Pages.Bridge.class));
        pages.setAriaLabel("Pages");
        Span name = new Span("Formwork");
        name.addClassName("brand");
        add(new Header(name, pages, switches()));
    }

    @Override
    protected void onAttach(AttachEvent event) {
        // Flow's "Connection lost" banner is outside every landmark, and has no role that would announce it.
        getElement().executeJs("document.querySelector('vaadin-connection-indicator')?.setAttribute('role', 'status')");
    }

    private static RouterLink link(String text, Class<? extends Component> page) {
        RouterLink link = new RouterLink(text, page);
        link.setHighlightCondition(HighlightConditions.sameLocation());
        link.setHighlightAction(
                (target, current) -> target.getElement().setAttribute("aria-current", current ? "page" : "false"));
        return link;
    }

    private static Div switches() {
        Select<Appearance.Theme> theme = new Select<>();
        theme.setAriaLabel("Theme");
        theme.setItems(Appearance.Theme.values());
        theme.setItemLabelGenerator(item -> switch (item) {
            case AURA -> "Aura";
            case LUMO -> "Lumo";
            case NONE -> "No theme";
        });
        theme.setValue(Appearance.Theme.AURA);
        Select<Locale> locale = new Select<>();
        locale.setAriaLabel("Locale");
        locale.setItems(LOCALES);
        locale.setItemLabelGenerator(Locale::toLanguageTag);
        locale.setValue(Locale.US);
        Checkbox dark = new Checkbox("Dark");
        Checkbox rightToLeft = new Checkbox("Right to left");

        Div switches = new Div(theme, locale, dark, rightToLeft);
        switches.addClassName("switches");
        // A preserved refresh moves this layout to a new UI, which has to be told everything again.
        switches.addAttachListener(event -> {
            Appearance.of(event.getUI()).setTheme(theme.getValue());
            Appearance.of(event.getUI()).setDark(dark.getState() == CheckState.CHECKED);
            Appearance.of(event.getUI()).setRightToLeft(rightToLeft.getState() == CheckState.CHECKED);
            event.getUI().setLocale(locale.getValue());
        });
        theme.addValueChangeListener(
                event -> Appearance.of(UI.getCurrentOrThrow()).setTheme(event.getValue()));
        locale.addValueChangeListener(event -> UI.getCurrentOrThrow().setLocale(event.getValue()));
        dark.addValueChangeListener(
                event -> Appearance.of(UI.getCurrentOrThrow()).setDark(Boolean.TRUE.equals(event.getValue())));
        rightToLeft.addValueChangeListener(
                event -> Appearance.of(UI.getCurrentOrThrow()).setRightToLeft(Boolean.TRUE.equals(event.getValue())));
        return switches;
    }
}
