package org.vaadin.addons.formwork.bridge;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JsonNode;

/**
 * Turns values of one type into JSON for the browser and into text for a form, and back.
 *
 * <p>Records, beans, enums, collections, {@code java.time} and {@code UUID} work as they are, and Jackson's
 * annotations apply. A {@code long}, {@code BigInteger} or {@code BigDecimal} is written as a JSON string, so that
 * JavaScript keeps every digit. Reading is strict: a wrong JSON type or an unknown member is an error, and no class is
 * ever loaded by a name in the data.
 *
 * @param <T> the type of the values
 */
public interface Serializer<T extends @Nullable Object> extends Serializable {

    /** A serializer for a class. */
    static <T> Serializer<T> of(Class<T> type) {
        return new JacksonSerializer<>(Json.mapper(false).constructType(type), false);
    }

    /** A serializer for a generic type, such as {@code new TypeReference<List<Invoice>>() {}}. */
    static <T> Serializer<T> of(TypeReference<T> type) {
        return new JacksonSerializer<>(Json.mapper(false).constructType(type), false);
    }

    /**
     * A serializer for a type that you do not control, by way of one that Jackson can handle. Neither function is
     * given null.
     */
    static <T, S> Serializer<T> of(
            Class<S> storedType, SerializableFunction<T, S> serialize, SerializableFunction<S, T> deserialize) {
        return new ConvertingSerializer<>(
                of(storedType), Objects.requireNonNull(serialize), Objects.requireNonNull(deserialize));
    }

    /**
     * Adds a Jackson module to every serializer. Call it when the application starts, on every node of a cluster:
     * modules are not stored with sessions. What Formwork's own fields exchange with the browser is not affected.
     */
    static void addModule(JacksonModule module) {
        Json.addModule(Objects.requireNonNull(module));
    }

    /**
     * Writes a value as JSON.
     *
     * @throws SerializerException with the path to the member that cannot be written
     */
    JsonNode serialize(@Nullable T value);

    /**
     * Reads a value from JSON. JSON's null gives null.
     *
     * @throws SerializerException with the path to the member that cannot be read
     */
    @Nullable
    T deserialize(JsonNode json);

    /**
     * Reads JSON that the application itself has stored, perhaps when the type had other members. Unknown members are
     * passed over, and a missing primitive is zero or false. Never use it for input from a browser.
     *
     * @throws SerializerException with the path to the member that cannot be read
     */
    default @Nullable T deserializeStored(JsonNode json) {
        return deserialize(json);
    }

    /** This serializer, unaffected by {@link #addModule}: for a component's own protocol, which its script relies on. */
    default Serializer<T> withoutModules() {
        return this;
    }

    /** The text that a form submits for a value: a JSON string without quotes, nothing for null, otherwise JSON. */
    default String toFormText(@Nullable T value) {
        return FormText.write(serialize(value));
    }

    /**
     * Reads what {@link #toFormText} wrote, and a number, date or time as an HTML input sends it. Empty text gives null,
     * unless the type is a string.
     *
     * @throws SerializerException if the text is not a value of this type
     */
    default @Nullable T fromFormText(String text) {
        return FormText.read(text, this);
    }
}
