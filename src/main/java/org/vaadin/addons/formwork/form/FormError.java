package org.vaadin.addons.formwork.form;

import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The error that is about the whole form, or about a field that cannot show one. */
final class FormError implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Element form;
    private @Nullable Element element;

    FormError(Element form) {
        this.form = form;
    }

    /** Adds a line. */
    void add(String message) {
        if (message.isEmpty()) {
            return;
        }
        if (element == null) {
            // With a slot, Flow does not take it for content.
            element = new Element("div")
                    .setAttribute("slot", "error-message")
                    .setAttribute("role", "alert")
                    .setAttribute("tabindex", "-1");
            form.appendChild(element);
        }
        element.setText(element.getText().isEmpty() ? message : element.getText() + "\n" + message);
    }

    @Nullable
    String text() {
        return element == null ? null : element.getText();
    }

    void clear() {
        if (element != null) {
            element.removeFromParent();
            element = null;
        }
    }

    void moveLast() {
        if (element != null) {
            form.appendChild(element);
        }
    }

    void focus() {
        if (element != null) {
            element.executeJs("Vaadin.Formwork.focus(this)");
        }
    }
}
