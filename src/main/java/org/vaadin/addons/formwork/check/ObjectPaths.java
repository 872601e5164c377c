package org.vaadin.addons.formwork.check;

import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the shortest way from a root to some objects, along the references that serialization follows. */
final class ObjectPaths {
    private record Step(@Nullable Step before, Object object, String name) {
        String path() {
            Deque<String> names = new ArrayDeque<>();
            for (Step step = this; step != null; step = step.before) {
                names.addFirst(step.name);
            }
            return String.join("", names);
        }
    }

    private ObjectPaths() {}

    static IdentityHashMap<Object, String> find(Object root, Set<Object> targets) {
        IdentityHashMap<Object, String> paths = new IdentityHashMap<>();
        IdentityHashMap<Object, Boolean> seen = new IdentityHashMap<>();
        seen.put(root, true);
        Deque<Step> queue = new ArrayDeque<>();
        queue.add(new Step(null, root, root.getClass().getSimpleName()));
        while (!queue.isEmpty() && paths.size() < targets.size()) {
            Step step = queue.remove();
            if (targets.contains(step.object)) {
                paths.put(step.object, step.path());
            } else if (step.object instanceof Serializable) {
                references(step.object, (name, next) -> {
                    if (next != null && seen.put(next, true) == null) {
                        queue.add(new Step(step, next, name));
                    }
                });
            }
        }
        return paths;
    }

    static String describe(Object object) {
        return Lambdas.isLambda(object)
                ? "The " + Lambdas.describe(object)
                : object.getClass().getName();
    }

    private static void references(Object object, BiConsumer<String, @Nullable Object> visitor) {
        // The JDK's own fields are closed to reflection, so its containers are read from outside.
        boolean closed = object.getClass().getModule().isNamed();
        switch (object) {
            case Object[] array -> elements(Arrays.asList(array), visitor);
            case Collection<?> collection when closed -> elements(collection, visitor);
            case Map<?, ?> map
            when closed ->
                map.forEach((key, value) -> {
                    visitor.accept(".keySet()", key);
                    visitor.accept("[" + keyName(key) + "]", value);
                });
            case AtomicReference<?> reference -> visitor.accept(".get()", reference.get());
            default -> fields(object, visitor);
        }
    }

    private static String keyName(@Nullable Object key) {
        return key instanceof Class<?> type
                ? type.getSimpleName()
                : key instanceof String || key instanceof Number || key instanceof Enum ? key.toString() : "…";
    }

    private static void elements(Collection<?> elements, BiConsumer<String, @Nullable Object> visitor) {
        int index = 0;
        for (Object element : elements) {
            visitor.accept("[" + index++ + "]", element);
        }
    }

    private static void fields(Object object, BiConsumer<String, @Nullable Object> visitor) {
        String captured = Lambdas.isLambda(object) ? " → captured by the " + Lambdas.describe(object) + " → " : null;
        for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                boolean stored = (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0;
                if (stored && !field.getType().isPrimitive() && field.trySetAccessible()) {
                    try {
                        String name = captured == null
                                ? "." + field.getName()
                                : captured + field.getType().getSimpleName();
                        visitor.accept(name, field.get(object));
                    } catch (IllegalAccessException e) {
                        throw new LinkageError("An accessible field could not be read", e);
                    }
                }
            }
        }
    }
}
