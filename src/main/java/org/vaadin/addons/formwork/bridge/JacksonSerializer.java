package org.vaadin.addons.formwork.bridge;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.internal.Texts;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;

final class JacksonSerializer<T> implements Serializer<T> {
    private static final long serialVersionUID = 1L;
    private static final int MAX_PATH_STEPS = 12;
    private static final int MAX_MESSAGE = 400;

    // Its name, as a JavaType brings its whole hierarchy into the session.
    private final String typeName;
    private final Class<?> rawType;
    private transient @Nullable JavaType type;

    JacksonSerializer(JavaType type) {
        this.type = type;
        this.typeName = type.hasGenericTypes() ? type.toCanonical() : "";
        this.rawType = type.getRawClass();
    }

    private JavaType type() {
        if (type == null) {
            type = typeName.isEmpty()
                    ? Json.mapper().constructType(rawType)
                    : Json.mapper().getTypeFactory().constructFromCanonical(typeName);
        }
        return type;
    }

    @Override
    public JsonNode serialize(@Nullable T value) {
        return Json.mapper().readTree(write(value));
    }

    String write(@Nullable Object value) {
        try {
            // Through text, where Jackson's depth limit stops a cycle. A container's declared type gives its
            // elements their type ids; any other value is written as what it is, subclass members included.
            var writer = type().isContainerType()
                    ? Json.mapper().writerFor(type())
                    : Json.mapper().writer();
            return writer.writeValueAsString(value);
        } catch (JacksonException e) {
            throw failure("Cannot serialize ", e);
        }
    }

    @Override
    public @Nullable T deserialize(JsonNode json) {
        try {
            return Json.mapper().treeToValue(json, type());
        } catch (JacksonException e) {
            throw failure("Cannot read ", e);
        }
    }

    @Override
    public @Nullable T fromFormText(String text) {
        HtmlValues.Syntax syntax = HtmlValues.syntaxOf(rawType).orElse(null);
        return syntax == null ? FormText.read(text, this) : FormText.read(text, this, syntax);
    }

    private SerializerException failure(String action, JacksonException cause) {
        List<JacksonException.Reference> steps = cause.getPath();
        String path = steps.stream()
                .limit(MAX_PATH_STEPS)
                .map(step ->
                        step.getPropertyName() == null ? "[" + step.getIndex() + "]" : "." + step.getPropertyName())
                .collect(Collectors.joining("", rawType.getSimpleName(), steps.size() > MAX_PATH_STEPS ? "…" : ""));
        String message = action + path + ": " + cause.getOriginalMessage();
        return new SerializerException(Texts.excerpt(message, MAX_MESSAGE), cause);
    }
}
