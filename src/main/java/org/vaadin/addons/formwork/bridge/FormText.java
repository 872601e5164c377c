package org.vaadin.addons.formwork.bridge;

import java.time.DateTimeException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.internal.Excerpt;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.StringNode;

/** Form values have no types: {@code 12} is a string to one serializer and a number to another. */
final class FormText {
    private FormText() {}

    static String write(JsonNode json) {
        if (json.isNull()) {
            return "";
        }
        return json.isString() ? json.stringValue() : json.toString();
    }

    static <T extends @Nullable Object> @Nullable T read(String text, Serializer<T> serializer) {
        Json.checkLength(text);
        SerializerException first = null;
        for (JsonNode reading : readings(text)) {
            try {
                return serializer.deserialize(reading);
            } catch (SerializerException e) {
                first = first == null ? e : first;
            }
        }
        if (first == null || text.isEmpty()) {
            return null;
        }
        throw invalid(text, first);
    }

    /** Reads a number, date or time as HTML spells it, or else exactly as the serializer writes it. */
    @SuppressWarnings("unchecked") // The syntax is that of the serializer's own type.
    static <T> @Nullable T read(String text, Serializer<T> serializer, HtmlValues.Syntax syntax) {
        if (syntax.pattern().matcher(text).matches()) {
            try {
                return (T) syntax.parser().apply(text);
            } catch (ArithmeticException | DateTimeException e) {
                throw invalid(text, e);
            }
        }
        T value = read(text, serializer);
        if (!serializer.toFormText(value).equals(text)) {
            throw invalid(text, new SerializerException("It is not in the form that an HTML input sends."));
        }
        return value;
    }

    private static SerializerException invalid(String text, RuntimeException cause) {
        return new SerializerException("\"" + Excerpt.of(text, 80) + "\" is not valid. " + cause.getMessage(), cause);
    }

    private static List<JsonNode> readings(String text) {
        JsonNode string = StringNode.valueOf(text);
        JsonNode parsed;
        try {
            parsed = Json.parse(text);
        } catch (SerializerException notJson) {
            return List.of(string);
        }
        if (parsed.isContainer()) {
            // Structure first: Jackson would hand the raw text to any constructor that takes one string.
            return List.of(parsed, string);
        }
        return parsed.isNumber() || parsed.isBoolean() ? List.of(string, parsed) : List.of(string);
    }
}
