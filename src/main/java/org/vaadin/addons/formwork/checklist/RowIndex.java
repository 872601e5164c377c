package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire.Section;
import org.vaadin.addons.formwork.internal.Elements;

/**
 * A checklist's items in the order shown, each with the key that the browser knows it by. An item keeps its key for
 * as long as it has a row, and no key is used twice, so a click that crosses a refresh still finds its item or none.
 */
final class RowIndex<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<T> items = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final List<ChecklistItem<T>> placed = new ArrayList<>();
    // Stored beside the items, since an item's own identifier may change or depend on a provider that is gone.
    private final List<Object> ids = new ArrayList<>();
    private int[] keys = new int[0];
    private int nextKey;
    private transient @Nullable Map<Object, Integer> positions;

    RowIndex() {}

    RowIndex(RowIndex<T> previous, Component list, ItemSource<T> source, @Nullable Function<T, List<String>> pathOf) {
        Map<Object, ChecklistItem<T>> placedById = findPlaced(list, source);
        Group<T> root = new Group<>();
        for (T item : source.items()) {
            if (placedById.isEmpty() || !placedById.containsKey(source.idOf(item))) {
                root.add(item, pathOf == null ? List.of() : pathOf.apply(item));
            }
        }
        flatten(root);
        placed.addAll(placedById.values());
        placed.forEach(row -> items.add(row.getItem()));
        checkSize(items.size());

        nextKey = previous.nextKey;
        keys = new int[items.size()];
        for (int row = 0; row < keys.length; row++) {
            ids.add(source.idOf(items.get(row)));
            int before = previous.positionOf(ids.get(row));
            keys[row] = before < 0 ? nextKey++ : previous.keys[before];
        }
    }

    static void checkSize(int rows) {
        if (rows > Checklist.MAX_ROWS) {
            throw new IllegalArgumentException("A Checklist shows at most 100,000 rows, and was given more."
                    + " Narrow the items down first, or use a Grid.");
        }
    }

    List<T> items() {
        return items;
    }

    List<Section> sections() {
        return sections;
    }

    List<ChecklistItem<T>> placed() {
        return placed;
    }

    /** The component of a row that the application placed, or null for a data row. */
    @Nullable
    ChecklistItem<T> placedAt(int row) {
        int index = row - (items.size() - placed.size());
        return index < 0 ? null : placed.get(index);
    }

    /** A placed row is hidden with any layout between it and its list. */
    boolean isVisible(int row) {
        for (Component step = placedAt(row);
                step != null && !(step instanceof Checklist);
                step = step.getParent().orElse(null)) {
            if (!step.isVisible()) {
                return false;
            }
        }
        return true;
    }

    int keyAt(int row) {
        return keys[row];
    }

    /** The row of an identifier, or -1. */
    int positionOf(Object id) {
        if (positions == null) {
            positions = HashMap.newHashMap(ids.size());
            for (int row = 0; row < ids.size(); row++) {
                positions.put(ids.get(row), row);
            }
        }
        return positions.getOrDefault(id, -1);
    }

    @SuppressWarnings("unchecked")
    private static <T> Map<Object, ChecklistItem<T>> findPlaced(Component list, ItemSource<T> source) {
        Map<Object, ChecklistItem<T>> found = new LinkedHashMap<>();
        Elements.walk(list.getElement(), element -> {
            Component component = element.getComponent().orElse(null);
            if (component instanceof ChecklistItem<?> any) {
                ChecklistItem<T> row = (ChecklistItem<T>) any;
                if (found.put(source.idOf(row.getItem()), row) != null) {
                    throw new IllegalArgumentException("Two ChecklistItems of one list hold " + row.getItem() + ".");
                }
            }
            return !(component instanceof Checklist) && !RowContent.SLOT.equals(element.getAttribute("slot"));
        });
        return found;
    }

    @SuppressWarnings("unchecked")
    private void flatten(Group<T> group) {
        for (Object child : group.children) {
            if (child instanceof Group<?> inner) {
                int index = sections.size();
                int start = items.size();
                sections.add(new Section(start, start, inner.label));
                flatten((Group<T>) inner);
                sections.set(index, new Section(start, items.size(), inner.label));
            } else {
                items.add((T) child);
            }
        }
    }

    /** A section stands where its first item does. */
    private static final class Group<T> {
        private final List<Object> children = new ArrayList<>();
        private final Map<String, Group<T>> groups = new HashMap<>();
        private String label = "";

        void add(T item, List<String> path) {
            Group<T> group = this;
            for (String name : path) {
                List<Object> siblings = group.children;
                group = group.groups.computeIfAbsent(name, key -> {
                    Group<T> created = new Group<>();
                    created.label = key;
                    siblings.add(created);
                    return created;
                });
            }
            group.children.add(item);
        }
    }
}
