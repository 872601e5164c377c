package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.internal.Elements;
import org.vaadin.addons.formwork.internal.TabSheets;

/** An element and what is around it, as the user sees it: the content of a tab is in its sheet before it is attached. */
record Place(Element element, @Nullable Place parent) {

    static Place of(Element element) {
        return new Place(element, element.getParent() == null ? null : of(element.getParent()));
    }

    /**
     * The places whose descendants make up a component's page. The UI alone will not do: a route's view, like the
     * content of a grid's cell, has a parent that does not list it.
     */
    static List<Place> pageAround(Component component) {
        return Stream.concat(component.getUI().stream().flatMap(UI::getChildren), Stream.of(component))
                .flatMap(start -> Stream.iterate(of(start.getElement()), Objects::nonNull, Place::parent))
                .filter(place ->
                        place.parent == null || !place.parent.children().contains(place))
                .distinct()
                .toList();
    }

    List<Place> children() {
        List<Element> tabs = TabSheets.contents(element);
        return Stream.concat(
                        element.getChildren().filter(child -> !child.isTextNode() && !tabs.contains(child)),
                        tabs.stream())
                .map(child -> new Place(child, this))
                .toList();
    }

    /** By HTML's rule: by a {@code form} attribute, or else by being inside. */
    boolean belongsTo(Form form) {
        String id = element.getAttribute("form");
        return id == null
                ? form().equals(Optional.of(form.getElement()))
                : form.getId().equals(Optional.of(id));
    }

    boolean isInClosedOverlay() {
        return parent != null
                && ((element.getTag().matches("vaadin-(dialog|confirm-dialog|popover)")
                                && !element.getProperty("opened", false))
                        || parent.isInClosedOverlay());
    }

    private Optional<Element> form() {
        if (parent == null) {
            return Optional.empty();
        }
        return parent.element.getTag().equals("form") ? Optional.of(parent.element) : parent.form();
    }

    boolean isEnabled() {
        return parent == null
                ? element.isEnabled()
                : Elements.isEnabledIn(element, parent.element) && parent.isEnabled();
    }

    boolean isVisible() {
        return element.isVisible()
                && (parent == null
                        || (TabSheets.tabOf(element, parent.element)
                                        .map(Element::isVisible)
                                        .orElse(true)
                                && parent.isVisible()));
    }

    /** Selects each tab, and opens each panel, that the element is in. */
    void reveal() {
        if (parent == null) {
            return;
        }
        parent.reveal();
        Element container = parent.element;
        TabSheets.select(element, container);
        // By their properties, since an application may have left these components' classes out.
        switch (container.getTag()) {
            case "vaadin-details", "vaadin-accordion-panel" -> container.setProperty("opened", true);
            case "vaadin-accordion" -> container.setProperty("opened", container.indexOfChild(element));
            case "details" -> container.setProperty("open", true);
            default -> {}
        }
    }
}
