package org.vaadin.addons.formwork.bridge;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.PropertyMetadata;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.NullValueProvider;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;

/**
 * Reads a bean's member that has a getter and no setter, which Jackson writes and then passes over. It goes into the
 * final field of that name, or else into the getter's own collection. One that is only derived stays as it is.
 */
final class GetterOnlyMember extends SettableBeanProperty {
    private static final long serialVersionUID = 1L;

    static final class Finder extends ValueDeserializerModifier {
        private static final long serialVersionUID = 1L;
        /** With one of these, what is written is not what the type's own reader knows. */
        private static final List<Class<? extends Annotation>> OWN_FORMS = List.of(
                JsonFormat.class,
                JsonSerialize.class,
                JsonDeserialize.class,
                JsonUnwrapped.class,
                JsonManagedReference.class,
                JsonTypeInfo.class);

        @Override
        public BeanDeserializerBuilder updateBuilder(
                DeserializationConfig config, BeanDescription.Supplier bean, BeanDeserializerBuilder builder) {
            if (bean.getBeanClass().isRecord() || Throwable.class.isAssignableFrom(bean.getBeanClass())) {
                return builder;
            }
            boolean hasCreator = builder.getValueInstantiator().canCreateFromObjectWith();
            for (BeanPropertyDefinition property : bean.get().findProperties()) {
                AnnotatedMember getter = property.getGetter();
                if (getter == null
                        || builder.findProperty(property.getFullName()) != null
                        || OWN_FORMS.stream().anyMatch(getter::hasAnnotation)
                        || config.getAnnotationIntrospector().findPropertyAccess(config, getter)
                                == JsonProperty.Access.READ_ONLY
                        || bean.get().getIgnoredPropertyNames().contains(property.getName())) {
                    continue;
                }
                Field field = finalField(bean.getBeanClass(), property.getInternalName(), getter.getRawType());
                if (field != null || getter.getType().isContainerType()) {
                    getter.fixAccess(true);
                    builder.addProperty(new GetterOnlyMember(
                            property, config.constructType(JsonNode.class), new Access(getter, field, hasCreator)));
                }
            }
            return builder;
        }

        private static @Nullable Field finalField(Class<?> bean, String name, Class<?> type) {
            return Stream.<Class<?>>iterate(bean, Objects::nonNull, Class::getSuperclass)
                    .flatMap(level -> Arrays.stream(level.getDeclaredFields()))
                    .filter(field ->
                            field.getName().equals(name) && field.getType().isAssignableFrom(type))
                    .filter(field -> (field.getModifiers() & (Modifier.FINAL | Modifier.STATIC | Modifier.TRANSIENT))
                            == Modifier.FINAL)
                    .filter(Field::trySetAccessible)
                    .findFirst()
                    .orElse(null);
        }
    }

    private record Access(AnnotatedMember getter, @Nullable Field field, boolean hasCreator) {}

    private final transient Access access;

    private GetterOnlyMember(BeanPropertyDefinition property, JavaType tree, Access access) {
        super(property.getFullName(), tree, null, null, null, PropertyMetadata.STD_OPTIONAL);
        this.access = access;
    }

    private GetterOnlyMember(GetterOnlyMember source, ValueDeserializer<?> deserializer, NullValueProvider nulls) {
        super(source, deserializer, nulls);
        access = source.access;
    }

    private GetterOnlyMember(GetterOnlyMember source, PropertyName name) {
        super(source, name);
        access = source.access;
    }

    @Override
    public void set(DeserializationContext context, Object bean, @Nullable Object tree) {
        JavaType type = access.getter().getType();
        boolean stored = !context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        // A constructor may have computed it from its arguments, and then it is not the browser's to set.
        boolean computed = access.hasCreator() && !stored && !type.isContainerType();
        if (computed || !(tree instanceof JsonNode json)) {
            return;
        }
        try {
            if (access.field() != null) {
                access.field().set(bean, context.readTreeAsValue(json, type));
            } else if (!json.isEmpty()) {
                fillIfEmpty(bean, () -> context.readTreeAsValue(json, type));
            }
        } catch (InvalidDefinitionException | IllegalAccessException cannotBeRead) {
            // The bean keeps what its constructor gave it. SessionCheck reports it if that is a loss.
        }
    }

    /** Only an empty one: a derived collection that has items may be a view, through which a change would do harm. */
    @SuppressWarnings("unchecked")
    private void fillIfEmpty(Object bean, Supplier<Object> read) {
        try {
            Object target = access.getter().getValue(bean);
            if (target instanceof Collection<?> items && items.isEmpty()) {
                ((Collection<Object>) items).addAll((Collection<?>) read.get());
            } else if (target instanceof Map<?, ?> entries && entries.isEmpty()) {
                ((Map<Object, Object>) entries).putAll((Map<?, ?>) read.get());
            }
        } catch (RuntimeException derived) {
            // It cannot be changed, or not be computed yet. What it derives from is read under another name.
        }
    }

    @Override
    public Object setAndReturn(DeserializationContext context, Object bean, Object tree) {
        set(context, bean, tree);
        return bean;
    }

    @Override
    public void deserializeAndSet(JsonParser parser, DeserializationContext context, Object bean) {
        set(context, bean, deserialize(parser, context));
    }

    @Override
    public Object deserializeSetAndReturn(JsonParser parser, DeserializationContext context, Object bean) {
        return setAndReturn(context, bean, deserialize(parser, context));
    }

    @Override
    public SettableBeanProperty withValueDeserializer(ValueDeserializer<?> deserializer) {
        return new GetterOnlyMember(this, deserializer, deserializer);
    }

    @Override
    public SettableBeanProperty withNullProvider(NullValueProvider nulls) {
        return new GetterOnlyMember(this, _valueDeserializer, nulls);
    }

    @Override
    public SettableBeanProperty withName(PropertyName name) {
        return new GetterOnlyMember(this, name);
    }

    @Override
    public AnnotatedMember getMember() {
        return access.getter();
    }

    @Override
    public <A extends Annotation> @Nullable A getAnnotation(Class<A> type) {
        return null;
    }
}
