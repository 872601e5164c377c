package org.vaadin.addons.formwork.testing;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.field.SyncedField;

/**
 * Enters values into a field of your own, as its element would.
 *
 * @param <C> the field's type
 * @param <T> the type of its value
 */
public class SyncedFieldTester<C extends SyncedField<C, T>, T extends @Nullable Object> extends FieldTester<C> {
    private final Serializer<T> serializer;

    /** Wraps a field, with the serializer that it was built on. */
    public SyncedFieldTester(C field, Serializer<T> serializer) {
        super(field);
        this.serializer = serializer;
    }

    /** Sends a value as the user's. */
    public void setValue(T value) {
        send(serializer, value);
    }
}
