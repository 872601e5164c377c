package org.vaadin.addons.formwork.form;

import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A form's hidden inputs. */
final class HiddenValues implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Element form;
    private final Map<String, Element> inputs = new LinkedHashMap<>();

    HiddenValues(Element form) {
        this.form = form;
    }

    void set(String name, @Nullable String value) {
        Element old = inputs.remove(name);
        if (old != null) {
            old.removeFromParent();
        }
        if (value != null) {
            // The slot tells Flow that this is not content, so that bindChildren and removeAll leave it alone.
            Element input = new Element("input")
                    .setAttribute("type", "hidden")
                    .setAttribute("slot", "hidden")
                    .setAttribute("name", name)
                    .setAttribute("value", value);
            inputs.put(name, input);
            form.appendChild(input);
        }
    }

    boolean holds(Element element) {
        return inputs.containsValue(element);
    }

    void moveLast() {
        inputs.values().forEach(form::appendChild);
    }

    Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        inputs.forEach((name, input) -> values.put(name, input.getAttribute("value")));
        return values;
    }
}
