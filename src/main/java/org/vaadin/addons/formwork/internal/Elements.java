package org.vaadin.addons.formwork.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions about the element tree that Flow does not answer. */
public final class Elements {
    private Elements() {}

    /** Whether the application has the element enabled, in Flow and by any fieldset around it. */
    public static boolean isEnabled(Element element) {
        Element parent = element.getParent();
        return parent == null ? element.isEnabled() : isEnabledIn(element, parent) && isEnabled(parent);
    }

    /** One step of {@link #isEnabled}. The content of a tab is as enabled as its tab, whether that is selected or not. */
    public static boolean isEnabledIn(Element child, Element parent) {
        boolean byFieldset = parent.getTag().equals("fieldset")
                && (parent.hasAttribute("disabled") || parent.getProperty("disabled", false))
                && !child.getTag().equals("legend");
        return !byFieldset
                && FlowInternals.isEnabledSelf(TabSheets.tabOf(child, parent).orElse(child));
    }

    /** The outermost component of a type that an element stands for, looking into composites. */
    public static <T> Optional<T> componentOf(Element element, Class<T> type) {
        Component component = element.getComponent().orElse(null);
        while (!type.isInstance(component) && component instanceof Composite<?> composite) {
            component = composite.getContent();
        }
        return Optional.ofNullable(component).filter(type::isInstance).map(type::cast);
    }

    /** Visits the elements below a root in document order. A visitor that returns false skips that one's children. */
    public static void walk(Element root, Predicate<Element> visitor) {
        root.getChildren().forEach(child -> {
            if (!child.isTextNode() && visitor.test(child)) {
                walk(child, visitor);
            }
        });
    }

    /** Removes the children in the default slot. Flow's removeAllChildren also takes what the browser made. */
    public static void removeContent(Element parent) {
        parent.getChildren()
                .filter(child -> child.isTextNode() || !child.hasAttribute("slot"))
                .toList()
                .forEach(parent::removeChild);
    }

    /** Runs an action once before the next response in which the element is attached. */
    public static void beforeResponse(Element element, SerializableRunnable action) {
        FlowInternals.beforeResponse(element, action);
    }

    /** Sets an attribute, or removes it for null. */
    public static void setAttribute(Element element, String name, @Nullable String value) {
        if (value == null) {
            element.removeAttribute(name);
        } else {
            element.setAttribute(name, value);
        }
    }
}
