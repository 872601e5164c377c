package org.vaadin.addons.formwork.checklist;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds items in a list that does not change. It tries the instance before the identifier, since an item that is its
 * own identifier may have a hash code that is constant, or that has changed. A bean may ask from any thread.
 */
final class Lookup {
    private final List<?> entries;
    private final Identity<?> identity;
    private volatile @Nullable Map<Object, Integer> byInstance;
    private volatile @Nullable Map<Object, Integer> byId;

    Lookup(List<?> entries, Identity<?> identity) {
        this.entries = entries;
        this.identity = identity;
    }

    /** The position of an item, or -1. */
    int find(Object entry) {
        if (entries.isEmpty()) {
            return -1;
        }
        Map<Object, Integer> instances = byInstance;
        if (instances == null) {
            instances = fill(new IdentityHashMap<>(entries.size()), UnaryOperator.identity());
            byInstance = instances;
        }
        Integer same = instances.get(entry);
        if (same != null) {
            return same;
        }
        Map<Object, Integer> ids = byId;
        if (ids == null) {
            ids = fill(HashMap.newHashMap(entries.size()), identity::idOf);
            byId = ids;
        }
        return ids.getOrDefault(identity.idOf(entry), -1);
    }

    private Map<Object, Integer> fill(Map<Object, Integer> positions, UnaryOperator<Object> keyOf) {
        for (int position = 0; position < entries.size(); position++) {
            positions.put(keyOf.apply(entries.get(position)), position);
        }
        return positions;
    }

    boolean contains(Object entry) {
        return find(entry) >= 0;
    }
}
