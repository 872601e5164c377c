package org.vaadin.addons.formwork.demo.site;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.HighlightConditions;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.router.RouterLink;
import com.vaadin.flow.server.auth.AnonymousAllowed;

/** The header, the navigation and the switches around every page. */
@StyleSheet("context://demo/site.css")
@AnonymousAllowed
public class SiteLayout extends Div implements RouterLayout {
    public SiteLayout() {
        addClassName("site");
        Nav pages = new Nav(
                link("Start", Pages.Home.class),
                link("Checkbox", Pages.Checkboxes.class),
                link("Checklist", Pages.Checklists.class),
                link("10,000 rows", Pages.Scale.class),
                link("Dates", Pages.Dates.class),
                link("Calendar", Pages.Calendars.class),
                link("Forms", Pages.Forms.class),
                link("Bridge", Pages.Bridge.class),
                link("Manual", Manual.class));
        pages.setAriaLabel("Pages");
        Span name = new Span("Formwork");
        name.addClassName("brand");
        add(new Header(name, pages, new Switches()));
    }

    @Override
    protected void onAttach(AttachEvent event) {
        // Flow's "Connection lost" banner is outside every landmark, and has no role that would announce it.
        getElement().executeJs("document.querySelector('vaadin-connection-indicator')?.setAttribute('role', 'status')");
    }

    private static RouterLink link(String text, Class<? extends Component> page) {
        RouterLink link = new RouterLink(text, page);
        link.setHighlightCondition(
                page.equals(Manual.class) ? HighlightConditions.locationPrefix() : HighlightConditions.sameLocation());
        link.setHighlightAction(
                (target, current) -> target.getElement().setAttribute("aria-current", current ? "page" : "false"));
        return link;
    }
}
