package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.internal.Elements;

/**
 * The rows, and the components of the last ones, which the application placed. They are apart because a value refers to
 * the index, and must not keep a view alive.
 */
record Layout<T>(RowIndex<T> rows, List<ChecklistItem<T>> placed) implements Serializable {

    static <T> Layout<T> of(
            Component list,
            RowIndex<T> previous,
            ItemSource<T> source,
            TreeSelectionMode treeMode,
            @Nullable Function<T, @Nullable List<String>> pathOf) {
        Fetched<T> data = source.items();
        Identity<T> identity = source.identity();
        List<ChecklistItem<T>> placed = findPlaced(list, identity);
        List<T> placedItems = placed.stream().map(ChecklistItem::getItem).toList();
        Lookup takenOver = new Lookup(placedItems, identity);
        int[] treeSizes = data.sizes();
        int[] sizes = treeSizes == null ? new int[0] : treeSizes;
        List<?> entries = data.items();
        if (!placed.isEmpty() || (treeSizes == null && pathOf != null)) {
            List<Object> arranged = new ArrayList<>();
            if (treeSizes == null) {
                Sections root = new Sections(List.of());
                data.items().stream()
                        .filter(item -> !takenOver.contains(item))
                        .forEach(item -> root.add(item, pathOf == null ? null : pathOf.apply(item)));
                List<Integer> inside = new ArrayList<>();
                root.flatten(arranged, inside);
                sizes = inside.stream().mapToInt(Integer::intValue).toArray();
            } else if (data.items().stream().anyMatch(takenOver::contains)) {
                throw new IllegalArgumentException("A ChecklistItem cannot take over a node of a tree.");
            } else {
                arranged.addAll(data.items());
            }
            arranged.addAll(placedItems);
            Fetched.checkSize((int) arranged.stream()
                    .filter(entry -> !(entry instanceof Section))
                    .count());
            entries = arranged;
        }
        return new Layout<>(
                new RowIndex<>(previous, identity, treeSizes == null ? null : treeMode, entries, sizes, data.hidden()),
                placed);
    }

    /** How many rows come before the placed ones. */
    int dataRows() {
        return rows.size() - placed.size();
    }

    /** The component of a row that the application placed, or null for a data row. */
    @Nullable
    ChecklistItem<T> placedAt(int row) {
        return row < dataRows() ? null : placed.get(row - dataRows());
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
        return !rows.isHidden(row);
    }

    @SuppressWarnings("unchecked")
    private static <T> List<ChecklistItem<T>> findPlaced(Component list, Identity<T> identity) {
        List<ChecklistItem<T>> found = new ArrayList<>();
        Set<Object> ids = new HashSet<>();
        Elements.walk(list.getElement(), element -> {
            Component component = element.getComponent().orElse(null);
            if (component instanceof ChecklistItem<?> any) {
                ChecklistItem<T> row = (ChecklistItem<T>) any;
                if (!ids.add(identity.idOf(row.getItem()))) {
                    throw new IllegalArgumentException("Two ChecklistItems of one list hold " + row.getItem() + ".");
                }
                found.add(row);
            }
            return !(component instanceof Checklist) && !RowContent.SLOT.equals(element.getAttribute("slot"));
        });
        return found;
    }
}
