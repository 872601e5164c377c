package org.vaadin.addons.formwork.form;

import java.util.Optional;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.bridge.SerializerException;

/** The values that a form can submit without being told how. */
final class PlainValues {
    private static final Serializer<Object> ANY = Serializer.of(Object.class);

    private PlainValues() {}

    /** The canonical text of a string, number, enum, boolean, UUID, date or time, or of a type that is written as one. */
    static Optional<String> textOf(Object value) {
        if (value instanceof String text) {
            return Optional.of(text);
        }
        try {
            return ANY.serialize(value).isContainer() ? Optional.empty() : Optional.of(ANY.toFormText(value));
        } catch (SerializerException notPlain) {
            return Optional.empty();
        }
    }
}
