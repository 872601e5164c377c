package org.vaadin.addons.formwork.form;

import java.time.temporal.Temporal;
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
        // Dates are ISO in all of Formwork's fields, whatever format a module gives them.
        Serializer<Object> serializer = value instanceof Temporal ? ANY.withoutModules() : ANY;
        try {
            return serializer.serialize(value).isContainer()
                    ? Optional.empty()
                    : Optional.of(serializer.toFormText(value));
        } catch (SerializerException notPlain) {
            return Optional.empty();
        }
    }
}
