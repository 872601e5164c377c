package org.vaadin.addons.formwork.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Values that all sessions share. Browsers choose the locales in its keys, so it has a bound. */
public final class Cache<V> {
    private static final int MAX_SIZE = 500;

    private final Map<List<Object>, V> values = new ConcurrentHashMap<>();

    public V get(List<Object> key, Supplier<V> create) {
        if (values.size() > MAX_SIZE) {
            values.clear();
        }
        return values.computeIfAbsent(key, missing -> create.get());
    }
}
