package org.vaadin.addons.formwork.checklist;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds items in a list that does not change. It tries the instance before the identifier, since an item that is its
 * own identifier may have a hash code that is constant, or that has changed.
 */
final class Lookup {
    private final List<?> entries;
    private final Identity<?> identity;
    private @Nullable Map<Object, Integer> byInstance;
    private @Nullable Map<Object, Integer> byId;

    Lookup(List<?> entries, Identity<?> identity) {
        this.entries = entries;
        this.identity = identity;
    }

    /** The position of an item, or -1. */
    int find(Object entry) {
        if (entries.isEmpty()) {
            return -1;
        }
        if (byInstance == null) {
            byInstance = new IdentityHashMap<>(entries.size());
            for (int position = 0; position < entries.size(); position++) {
                byInstance.put(entries.get(position), position);
            }
        }
        Integer same = byInstance.get(entry);
        if (same != null) {
            return same;
        }
        if (byId == null) {
            byId = HashMap.newHashMap(entries.size());
            for (int position = 0; position < entries.size(); position++) {
                byId.put(identity.idOf(entries.get(position)), position);
            }
        }
        return byId.getOrDefault(identity.idOf(entry), -1);
    }

    boolean contains(Object entry) {
        return find(entry) >= 0;
    }
}
