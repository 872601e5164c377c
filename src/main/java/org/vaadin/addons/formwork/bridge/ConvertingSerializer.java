package org.vaadin.addons.formwork.bridge;

import com.vaadin.flow.function.SerializableFunction;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.internal.Excerpt;
import tools.jackson.databind.JsonNode;

final class ConvertingSerializer<T, S> implements Serializer<T> {
    private static final long serialVersionUID = 1L;

    private final Serializer<S> stored;
    private final SerializableFunction<T, S> toStored;
    private final SerializableFunction<S, T> fromStored;

    ConvertingSerializer(
            Serializer<S> stored, SerializableFunction<T, S> toStored, SerializableFunction<S, T> fromStored) {
        this.stored = stored;
        this.toStored = toStored;
        this.fromStored = fromStored;
    }

    @Override
    public JsonNode serialize(@Nullable T value) {
        return stored.serialize(convert(value, toStored, "serialize"));
    }

    @Override
    public @Nullable T deserialize(JsonNode json) {
        return convert(stored.deserialize(json), fromStored, "deserialize");
    }

    @Override
    public @Nullable T deserializeStored(JsonNode json) {
        return convert(stored.deserializeStored(json), fromStored, "deserialize");
    }

    @Override
    public Serializer<T> withoutModules() {
        return new ConvertingSerializer<>(stored.withoutModules(), toStored, fromStored);
    }

    @Override
    public @Nullable T fromFormText(String text) {
        // The stored type decides which spellings are valid.
        return FormText.read(stored.toFormText(stored.fromFormText(text)), this);
    }

    private static <A, B> @Nullable B convert(@Nullable A value, SerializableFunction<A, B> function, String name) {
        try {
            return value == null ? null : function.apply(value);
        } catch (RuntimeException e) {
            throw new SerializerException("The " + name + " function failed: " + Excerpt.of(e.toString(), 200), e);
        }
    }
}
