package org.vaadin.addons.formwork.bridge;

import java.util.Arrays;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.DeserializationProblemHandler;

/** Jackson writes what a method such as {@code isEmpty()} gives. Reading must pass over it, and not call it unknown. */
final class DerivedMembers extends DeserializationProblemHandler {
    @Override
    public boolean handleUnknownProperty(
            DeserializationContext context,
            JsonParser parser,
            ValueDeserializer<?> deserializer,
            Object target,
            String name) {
        Class<?> type = target instanceof Class<?> given ? given : target.getClass();
        boolean derived = Arrays.stream(type.getMethods())
                .filter(method -> method.getParameterCount() == 0 && method.getDeclaringClass() != Object.class)
                .anyMatch(method -> method.getName().equalsIgnoreCase("get" + name)
                        || method.getName().equalsIgnoreCase("is" + name));
        if (derived) {
            parser.skipChildren();
        }
        return derived;
    }
}
