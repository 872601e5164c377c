package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.shared.SelectionPreservationMode;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A checklist's rows and selection as they are now. Both are worked out when asked for, however many changes came
 * before. The selection follows the value that Flow stores, and runs ahead of it while items are changing: what has gone
 * is left out at once, but listeners hear of that only at the end of the request.
 */
final class ChecklistModel<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    final ItemSource<T> source;
    final RowTexts<T> texts;
    SelectionPreservationMode preservation = SelectionPreservationMode.PRESERVE_EXISTING;
    TreeSelectionMode treeMode = TreeSelectionMode.LEAVES;

    private final Checklist<T> list;
    private Layout<T> layout;
    private Selection<T> selection;
    /** The stored value that the selection was made from. */
    private @Nullable Set<T> followed;

    private boolean layoutStale;
    private boolean itemsReplaced;
    /** Whether the selection has other items than the stored value, or some that may return. */
    private boolean ahead;
    /** The items whose generators are to run again before the next response. Null is all of them. */
    private @Nullable List<T> outdated = new ArrayList<>();

    ChecklistModel(Checklist<T> list) {
        this.list = list;
        source = new ItemSource<>(list);
        texts = new RowTexts<>(source);
        layout = new Layout<>(RowIndex.empty(source.identity()), List.of());
        selection = Selection.none(layout.rows());
    }

    void rowsChanged() {
        layoutStale = true;
        outdated = null;
    }

    /** Unlike other changes of the rows, this also puts in doubt the selected items that never had one. */
    void itemsReplaced() {
        rowsChanged();
        itemsReplaced = true;
    }

    void itemRefreshed(T item) {
        source.replace(item);
        layoutStale = true;
        if (outdated != null) {
            outdated.add(item);
        }
    }

    boolean hasOutdatedRows() {
        return outdated == null || !outdated.isEmpty();
    }

    /** The rows to describe again, which then count as up to date. */
    BitSet takeOutdatedRows() {
        RowIndex<T> rows = rows();
        BitSet found = new BitSet();
        if (outdated == null) {
            found.set(0, rows.size());
        } else {
            found.or(positions(rows, outdated));
        }
        outdated = new ArrayList<>();
        return found;
    }

    private static <T> BitSet positions(RowIndex<T> rows, List<T> items) {
        BitSet found = new BitSet();
        items.stream().mapToInt(rows::positionOf).filter(row -> row >= 0).forEach(found::set);
        return found;
    }

    RowIndex<T> rows() {
        return layout().rows();
    }

    Layout<T> layout() {
        followStoredValue();
        if (layoutStale) {
            // First, so that items which are refused leave the old rows and their ticks in use.
            layoutStale = false;
            layout = Layout.of(list, layout.rows(), source, treeMode, paths());
            if (selection.isBlank()) {
                selection = Selection.none(layout.rows());
            } else {
                adopt(selection.on(layout.rows(), exists(), itemsReplaced));
            }
            itemsReplaced = false;
        }
        return layout;
    }

    Selection<T> selection() {
        return isBlank() ? selection : currentSelection();
    }

    /** The selection among the rows as they are now, which {@link #selection} spares a blank one. */
    Selection<T> currentSelection() {
        layout();
        return selection;
    }

    /** Whether there is nothing for a change of the items to affect. */
    boolean isBlank() {
        followStoredValue();
        return selection.isBlank();
    }

    boolean isAhead() {
        selection();
        return ahead;
    }

    /** Takes a selection among the current rows, before or without a change of the stored value. */
    void adopt(Selection<T> next) {
        followStoredValue();
        selection = next;
        ahead = next.hasGone() || !same(list.storedValue(), new ValueSet<>(next));
    }

    void discard() {
        adopt(Selection.none(layout.rows()));
    }

    /** The selection that a value stands for. Null is no items. */
    Selection<T> read(@Nullable Collection<T> value) {
        // No items need no rows, which may still be waiting for their identifier provider.
        return read(value, value == null || value.isEmpty() ? layout.rows() : rows());
    }

    @SuppressWarnings("ReferenceEquality") // An index never changes, and is replaced with the rows.
    private Selection<T> read(@Nullable Collection<T> value, RowIndex<T> rows) {
        Selection<T> known = ValueSet.selectionOf(value);
        return known != null && known.rows == rows ? known : Selection.of(rows, value == null ? List.of() : value);
    }

    /** What is left of an earlier value: not the items that were deleted since. */
    Selection<T> surviving(@Nullable Set<T> value) {
        Selection<T> earlier = read(value);
        Predicate<T> exists = exists().or(selection()::contains);
        return earlier.withoutGone()
                .with(
                        List.of(),
                        earlier.unlisted.stream().filter(exists.negate()).toList());
    }

    /** Whether two values have the same items, by identifier. A bound signal may hold null. */
    @SuppressWarnings("ReferenceEquality")
    boolean same(@Nullable Set<T> first, @Nullable Set<T> second) {
        if (first == null || second == null) {
            return (first == null || first.isEmpty()) && (second == null || second.isEmpty());
        }
        Selection<T> one = ValueSet.selectionOf(first);
        Selection<T> other = ValueSet.selectionOf(second);
        if (one != null && other != null && one.rows == other.rows) {
            return one.sameAs(other);
        }
        return first.size() == second.size() && first.stream().allMatch(memberOf(second));
    }

    /** Tests whether a value holds an item, by the identifier that the list has now. */
    @SuppressWarnings("ReferenceEquality")
    Predicate<T> memberOf(Set<T> value) {
        Selection<T> known = ValueSet.selectionOf(value);
        return known != null && known.rows == layout.rows()
                ? known::contains
                : new Lookup(new ArrayList<>(value), source.identity())::contains;
    }

    /** The rows that select-all would tick with no filter typed. */
    List<T> enabledItems() {
        Layout<T> current = layout();
        return current.rows().tickable().stream()
                .filter(row -> current.isVisible(row) && texts.isEnabled(current, row))
                .mapToObj(current.rows()::itemAt)
                .toList();
    }

    @SuppressWarnings("ReferenceEquality") // Flow replaces its value with each change.
    private void followStoredValue() {
        Set<T> stored = list.storedValue();
        if (stored != followed) {
            selection = read(stored, layout.rows());
            followed = stored;
            ahead = selection.hasGone();
        }
    }

    private Predicate<T> exists() {
        return preservation == SelectionPreservationMode.PRESERVE_ALL ? item -> true : source.filteredOut();
    }

    /** Gives each item's sections. After a refresh of single items, the generator is asked only about those. */
    private @Nullable Function<T, @Nullable List<String>> paths() {
        Function<T, @Nullable List<String>> generator = texts.section;
        if (generator == null || outdated == null) {
            return generator;
        }
        RowIndex<T> before = layout.rows();
        List<List<String>> known = before.paths();
        BitSet refreshed = positions(before, outdated);
        return item -> {
            int row = before.positionOf(item);
            return row < 0 || refreshed.get(row) ? generator.apply(item) : known.get(row);
        };
    }
}
