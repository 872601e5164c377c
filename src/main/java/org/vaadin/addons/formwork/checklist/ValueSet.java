package org.vaadin.addons.formwork.checklist;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A checklist's value as the application gets it: a set of its own, which tells items apart as the list does. It reads
 * from a selection until it is first changed, so handing one out costs nothing. It is serialized as its items alone, and
 * then goes by their {@code equals}.
 */
final class ValueSet<T> extends AbstractSet<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Identity<T> identity;
    private transient @Nullable Selection<T> selection;
    private transient @Nullable Map<Object, T> byId;
    private transient @Nullable Set<T> restored;
    /** What was serialized. A list, as items may be only half read when this set is. */
    private List<T> stored = List.of();

    ValueSet(Selection<T> selection) {
        this.selection = selection;
        this.identity = selection.rows.identity;
    }

    /** The selection behind a set, if it is an unchanged one of ours. */
    static <T> @Nullable Selection<T> selectionOf(@Nullable Collection<T> set) {
        return set instanceof ValueSet<T> ours ? ours.selection : null;
    }

    @Override
    public int size() {
        return selection != null ? selection.size() : byId != null ? byId.size() : stored.size();
    }

    @Override
    public boolean contains(@Nullable Object item) {
        try {
            return item != null
                    && (selection != null
                            ? selection.contains(item)
                            : byId != null
                                    ? byId.containsKey(idOf(item))
                                    : restoredItems().contains(item));
        } catch (ClassCastException notAnItem) {
            return false;
        }
    }

    @Override
    public boolean add(T item) {
        return own().putIfAbsent(idOf(Fetched.notNull(item)), item) == null;
    }

    @Override
    public boolean remove(@Nullable Object item) {
        return item != null && contains(item) && own().remove(idOf(item)) != null;
    }

    @Override
    public void clear() {
        selection = null;
        byId = new LinkedHashMap<>();
    }

    @Override
    public Iterator<T> iterator() {
        if (byId != null) {
            return byId.values().iterator();
        }
        Iterator<T> shared = (selection != null ? selection.items() : stored).iterator();
        return new Iterator<>() {
            private @Nullable T last;

            @Override
            public boolean hasNext() {
                return shared.hasNext();
            }

            @Override
            public T next() {
                T next = shared.next();
                last = next;
                return next;
            }

            @Override
            public void remove() {
                if (!ValueSet.this.remove(last)) {
                    throw new IllegalStateException("There is no item to remove");
                }
            }
        };
    }

    private Object idOf(Object item) {
        return identity == null ? item : identity.idOf(item);
    }

    /** Apart from {@link #own}, which would merge equal items although nothing is being changed. */
    private Set<T> restoredItems() {
        if (restored == null) {
            restored = new HashSet<>(stored);
        }
        return restored;
    }

    private Map<Object, T> own() {
        if (byId == null) {
            Map<Object, T> copy = new LinkedHashMap<>();
            forEach(item -> copy.put(idOf(item), item));
            byId = copy;
            selection = null;
        }
        return byId;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        stored = new ArrayList<>(this);
        out.defaultWriteObject();
    }
}
