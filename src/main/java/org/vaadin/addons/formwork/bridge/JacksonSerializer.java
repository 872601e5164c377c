package org.vaadin.addons.formwork.bridge;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.internal.Excerpt;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.json.JsonMapper;

final class JacksonSerializer<T> implements Serializer<T> {
    private static final long serialVersionUID = 1L;
    private static final int MAX_PATH_STEPS = 12;
    private static final int MAX_MESSAGE = 400;

    // Its name, as a JavaType brings its whole hierarchy into the session.
    private final String typeName;
    private final Class<?> rawType;
    private final boolean plain;
    private transient @Nullable JavaType type;

    JacksonSerializer(JavaType type, boolean plain) {
        this.type = type;
        this.typeName = type.hasGenericTypes() ? type.toCanonical() : "";
        this.rawType = type.getRawClass();
        this.plain = plain;
    }

    private JsonMapper mapper() {
        return Json.mapper(plain);
    }

    private JavaType type() {
        if (type == null) {
            type = typeName.isEmpty()
                    ? mapper().constructType(rawType)
                    : mapper().getTypeFactory().constructFromCanonical(typeName);
        }
        return type;
    }

    @Override
    public Serializer<T> withoutModules() {
        return new JacksonSerializer<>(type(), true);
    }

    @Override
    public JsonNode serialize(@Nullable T value) {
        return mapper().readTree(write(value));
    }

    /** Through text, where Jackson's depth limit stops a cycle. */
    String write(@Nullable Object value) {
        try {
            return writerFor(value).writeValueAsString(value);
        } catch (JacksonException e) {
            throw failure("Cannot serialize ", e);
        }
    }

    /** A value is written as what it is, subclass members included. Its declared type arguments give the type ids. */
    private ObjectWriter writerFor(@Nullable Object value) {
        if (type().isContainerType()) {
            return mapper().writerFor(type());
        }
        if (value == null || value.getClass().getTypeParameters().length == 0 || !hasArgumentWithTypeId(type())) {
            return mapper().writer();
        }
        try {
            return mapper().writerFor(mapper().getTypeFactory().constructSpecializedType(type(), value.getClass()));
        } catch (IllegalArgumentException argumentsDoNotCarryOver) {
            return mapper().writer();
        }
    }

    private boolean hasArgumentWithTypeId(JavaType generic) {
        SerializationConfig config = mapper().serializationConfig();
        return generic.getBindings().getTypeParameters().stream().anyMatch(argument -> {
            JavaType element = argument.isArrayType() ? argument.getContentType() : argument;
            var annotated =
                    config.classIntrospectorInstance().forOperation(config).introspectClassAnnotations(element);
            return config.getAnnotationIntrospector().findPolymorphicTypeInfo(config, annotated) != null
                    || hasArgumentWithTypeId(element);
        });
    }

    @Override
    public @Nullable T deserialize(JsonNode json) {
        try {
            return mapper().treeToValue(json, type());
        } catch (JacksonException e) {
            throw failure("Cannot read ", e);
        }
    }

    @Override
    public @Nullable T deserializeStored(JsonNode json) {
        try {
            return mapper().readerFor(type())
                    .withoutFeatures(
                            DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                            DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                    .readValue(json);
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
        return new SerializerException(Excerpt.of(message, MAX_MESSAGE), cause);
    }
}
