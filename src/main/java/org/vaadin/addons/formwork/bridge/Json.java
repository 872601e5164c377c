package org.vaadin.addons.formwork.bridge;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.formwork.bridge.internal.Wire;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;
import tools.jackson.databind.type.LogicalType;

/** Formwork's own mapper. Flow's is private, takes no modules and rounds large numbers. */
final class Json {
    static final int MAX_DEPTH = 64;
    private static final int MAX_SHARED_LENGTH = 1000;

    private static final List<Class<?>> EXACT_NUMBERS =
            List.of(long.class, Long.class, BigInteger.class, BigDecimal.class);

    private static final JsonMapper PLAIN = create();

    private static volatile JsonMapper withModules = PLAIN;

    private Json() {}

    static JsonMapper mapper(boolean plain) {
        return plain ? PLAIN : withModules;
    }

    static synchronized void addModule(JacksonModule module) {
        withModules = withModules.rebuild().addModule(module).build();
    }

    static void checkLength(String text) {
        if (text.length() > Wire.MAX_LENGTH) {
            throw new SerializerException(
                    "The value has " + text.length() + " characters. The limit is " + Wire.MAX_LENGTH + ".");
        }
    }

    static JsonNode parse(String text) {
        try {
            return PLAIN.readTree(text);
        } catch (JacksonException e) {
            throw new SerializerException("Malformed JSON: " + e.getOriginalMessage(), e);
        }
    }

    /** Many fields of a view have the same short states, which a session then stores once. */
    static String shared(String text) {
        return text.length() <= MAX_SHARED_LENGTH ? text.intern() : text;
    }

    /** Equal as JavaScript sees it, where 1 and 1.0 are one number. */
    static boolean same(JsonNode first, JsonNode second) {
        return first.equals(
                (a, b) -> a.equals(b) || (a.isNumber() && b.isNumber() && a.doubleValue() == b.doubleValue()) ? 0 : 1,
                second);
    }

    private static JsonMapper create() {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .build())
                .streamWriteConstraints(StreamWriteConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .build())
                .build();
        JsonMapper.Builder builder = JsonMapper.builder(factory)
                // A validator that allows no class name at all.
                .polymorphicTypeValidator(
                        BasicPolymorphicTypeValidator.builder().build())
                .enable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
                .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                // By name, so that a changed toString() does not change what forms post.
                .disable(EnumFeature.WRITE_ENUMS_USING_TO_STRING, EnumFeature.READ_ENUMS_USING_TO_STRING)
                .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
                .enable(DateTimeFeature.WRITE_DATES_WITH_ZONE_ID)
                .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
                .addHandler(new DerivedMembers())
                .addModule(
                        new SimpleModule("formwork-getter-only").setDeserializerModifier(new GetterOnlyMember.Finder()))
                .addModule(exactNumbers())
                .addModule(noClassNames());
        refuse(
                builder,
                LogicalType.Textual,
                CoercionInputShape.Integer,
                CoercionInputShape.Float,
                CoercionInputShape.Boolean);
        refuse(builder, LogicalType.Boolean, CoercionInputShape.Integer, CoercionInputShape.String);
        refuse(builder, LogicalType.Integer, CoercionInputShape.String);
        refuse(builder, LogicalType.Float, CoercionInputShape.String);
        // A member that is declared as Number is written as the long or the like that it holds.
        for (Class<?> type :
                Stream.concat(EXACT_NUMBERS.stream(), Stream.of(Number.class)).toList()) {
            builder.withCoercionConfig(
                    type, config -> config.setCoercion(CoercionInputShape.String, CoercionAction.TryConvert));
        }
        // Lenient Jackson reads 20240305 as days since 1970, and drops the zone of a timestamp.
        for (Class<?> type : List.of(LocalDate.class, LocalDateTime.class)) {
            builder.withConfigOverride(type, override -> override.setFormat(JsonFormat.Value.forLeniency(false)));
        }
        return builder.build();
    }

    private static void refuse(JsonMapper.Builder builder, LogicalType type, CoercionInputShape... shapes) {
        for (CoercionInputShape shape : shapes) {
            builder.withCoercionConfig(type, config -> config.setCoercion(shape, CoercionAction.Fail));
        }
    }

    private static SimpleModule exactNumbers() {
        SimpleModule module = new SimpleModule("formwork-exact-numbers");
        EXACT_NUMBERS.forEach(type -> module.addSerializer(type, ToStringSerializer.instance));
        return module.addSerializer(long[].class, new ValueSerializer<>() {
            @Override
            public void serialize(long[] values, JsonGenerator generator, SerializationContext context) {
                generator.writeStartArray();
                for (long value : values) {
                    generator.writeString(Long.toString(value));
                }
                generator.writeEndArray();
            }
        });
    }

    private static SimpleModule noClassNames() {
        String message = "A class is never loaded by a name in the data";
        SimpleModule module = new SimpleModule("formwork-no-class-names");
        module.addDeserializer(Class.class, refusing(message));
        module.addDeserializer(JavaType.class, refusing(message));
        return module.addKeyDeserializer(Class.class, new KeyDeserializer() {
            @Override
            public Object deserializeKey(String key, DeserializationContext context) {
                return context.reportInputMismatch(Class.class, message);
            }
        });
    }

    private static <T> ValueDeserializer<T> refusing(String message) {
        return new ValueDeserializer<>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) {
                return context.reportInputMismatch(Class.class, message);
            }
        };
    }
}
