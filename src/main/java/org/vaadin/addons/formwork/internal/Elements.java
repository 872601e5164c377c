package org.vaadin.addons.formwork.internal;

import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions about the element tree that Flow does not answer. */
public final class Elements {
    private Elements() {}

    /** Whether the element is enabled in Flow and is not inside a disabled fieldset. */
    public static boolean isEnabled(Element element) {
        return element.isEnabled() && !inDisabledFieldset(element);
    }

    private static boolean inDisabledFieldset(Element element) {
        Element parent = element.getParent();
        if (parent == null) {
            return false;
        }
        boolean disables = parent.getTag().equals("fieldset")
                && (parent.hasAttribute("disabled") || parent.getProperty("disabled", false))
                && !element.getTag().equals("legend");
        return disables || inDisabledFieldset(parent);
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
        element.getNode()
                .runWhenAttached(ui -> ui.getInternals()
                        .getStateTree()
                        .beforeClientResponse(element.getNode(), context -> action.run()));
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
