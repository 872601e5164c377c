package org.vaadin.addons.formwork.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/**
 * A property whose JSON many elements of a page have in common. The UI's element, which is the page's body, gets the
 * JSON once, and each element only the name of that property.
 */
public final class SharedProperty {
    private static final String PREFIX = "fw-shared:";
    /** Nothing tells when the last element has let go of a text, so further ones travel with their elements. */
    private static final int MAX_PER_UI = 50;

    private SharedProperty() {}

    /** Sets the property. Call it again on attach, which may be to another UI. */
    public static void set(Component owner, String name, String json) {
        owner.getElement()
                .setProperty(
                        name,
                        owner.getUI().map(ui -> share(ui.getElement(), json)).orElse(json));
    }

    /** The JSON as the browser finds it. */
    public static String get(Component owner, String name) {
        String value = owner.getElement().getProperty(name);
        return owner.getUI()
                .map(UI::getElement)
                .map(body -> body.getProperty(value))
                .orElse(value);
    }

    private static String share(Element body, String json) {
        // Named by content, since the UIs of several embedded applications have one body.
        String key = (PREFIX + UUID.nameUUIDFromBytes(json.getBytes(StandardCharsets.UTF_8))).intern();
        if (!body.hasProperty(key)) {
            if (body.getPropertyNames().filter(held -> held.startsWith(PREFIX)).count() >= MAX_PER_UI) {
                return json;
            }
            body.setProperty(key, json);
        }
        return key;
    }
}
