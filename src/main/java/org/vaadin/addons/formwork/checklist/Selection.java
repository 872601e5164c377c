package org.vaadin.addons.formwork.checklist;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is ticked among some rows. It never changes, and keeps ticks by position, so that making the next one takes no
 * pass over the items and none of their {@code equals}.
 */
final class Selection<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    final RowIndex<T> rows;
    /** Selected items that have no row: not loaded yet, or hidden by a filter. */
    final List<T> unlisted;
    /** Ticked items that no longer exist. They are not selected, but will be again if they return in time. */
    private final List<T> gone;
    /** Only rows that have a tick of their own. */
    private final BitSet ticked;

    private transient @Nullable BitSet selected;
    private transient @Nullable Lookup unlistedLookup;

    private Selection(RowIndex<T> rows, BitSet ticked, List<T> unlisted, List<T> gone) {
        this.rows = rows;
        this.ticked = ticked;
        this.unlisted = unlisted;
        this.gone = gone;
    }

    static <T> Selection<T> none(RowIndex<T> rows) {
        return new Selection<>(rows, new BitSet(), List.of(), List.of());
    }

    /** Items that are known to be distinct, as they are. */
    static <T> Selection<T> unlisted(Identity<T> identity, List<T> items) {
        return new Selection<>(RowIndex.empty(identity), new BitSet(), items, List.of());
    }

    /**
     * A parent among the items stands for the leaves below it, unless some of those are there to speak for themselves.
     * So a stored value does not spread to a child that was added since.
     */
    static <T> Selection<T> of(RowIndex<T> rows, Collection<T> items) {
        BitSet named = new BitSet();
        List<T> unlisted = locate(rows, items, named);
        BitSet ticked = (BitSet) named.clone();
        // Where parents are stored with their children, items without a row may be those that a parent once had.
        if (rows.cascades() && (unlisted.isEmpty() || rows.treeMode != TreeSelectionMode.LEAVES_AND_PARENTS)) {
            named.stream().filter(row -> rows.sizeAt(row) > 0).forEach(row -> {
                int next = named.nextSetBit(row + 1);
                if (next < 0 || next >= rows.endOf(row)) {
                    ticked.set(row, rows.endOf(row));
                }
            });
        }
        ticked.and(rows.tickable());
        return new Selection<>(rows, ticked, distinct(rows, unlisted.stream()), List.of());
    }

    /** Marks the rows of some items, and returns the items that have none. */
    private static <T> List<T> locate(RowIndex<T> rows, Collection<T> items, BitSet found) {
        List<T> unlisted = new ArrayList<>();
        for (T item : items) {
            int row = rows.positionOf(Objects.requireNonNull(item, "A Checklist's value cannot hold null"));
            if (row < 0) {
                unlisted.add(item);
            } else {
                found.set(row);
            }
        }
        return unlisted;
    }

    private static <T> List<T> distinct(RowIndex<T> rows, Stream<T> items) {
        Map<Object, T> byId = new LinkedHashMap<>();
        items.forEach(item -> byId.putIfAbsent(rows.identity.idOf(item), item));
        return new ArrayList<>(byId.values());
    }

    /** Adds items and then removes some. A parent takes the leaves below it along. */
    Selection<T> with(Collection<T> added, Collection<T> removed) {
        BitSet on = new BitSet();
        BitSet off = new BitSet();
        List<T> moreUnlisted = locate(rows, added, on);
        List<T> lessUnlisted = locate(rows, removed, off);
        BitSet next = (BitSet) ticked.clone();
        on.stream().forEach(row -> next.set(row, rows.cascades() ? rows.endOf(row) : row + 1));
        off.stream().forEach(row -> next.clear(row, rows.cascades() ? rows.endOf(row) : row + 1));
        next.and(rows.tickable());
        if (moreUnlisted.isEmpty() && lessUnlisted.isEmpty()) {
            return new Selection<>(rows, next, unlisted, gone);
        }
        Predicate<T> stays = Predicate.not(new Lookup(lessUnlisted, rows.identity)::contains);
        return new Selection<>(
                rows,
                next,
                distinct(
                        rows,
                        Stream.concat(unlisted.stream(), moreUnlisted.stream()).filter(stays)),
                gone.stream().filter(stays).toList());
    }

    /** The same, but with the rows ticked whose keys pass a test. */
    Selection<T> withKeys(IntPredicate keys) {
        BitSet next = new BitSet();
        rows.tickable().stream().filter(row -> keys.test(rows.keyAt(row))).forEach(next::set);
        return new Selection<>(rows, next, unlisted, gone);
    }

    /**
     * The same ticks among other rows.
     *
     * @param exists whether an item without a row is to stay selected
     * @param checkUnlisted whether that is also asked of those that had no row before
     */
    Selection<T> on(RowIndex<T> next, Predicate<T> exists, boolean checkUnlisted) {
        // A parent that was only selected through its children must not pass that on to new ones.
        List<T> all = itemsAt(next.cascades() ? ticked : selectedRows());
        all.addAll(unlisted);
        all.addAll(gone);
        Selection<T> moved = of(next, all);
        Lookup unchecked = new Lookup(checkUnlisted ? List.of() : unlisted, next.identity);
        List<T> kept = new ArrayList<>();
        List<T> lost = new ArrayList<>();
        moved.unlisted.forEach(item -> (unchecked.contains(item) || exists.test(item) ? kept : lost).add(item));
        return new Selection<>(next, moved.ticked, kept, lost);
    }

    Selection<T> withoutGone() {
        return gone.isEmpty() ? this : new Selection<>(rows, ticked, unlisted, List.of());
    }

    /** Whether no item is selected or could return. */
    boolean isBlank() {
        return ticked.isEmpty() && unlisted.isEmpty() && gone.isEmpty();
    }

    boolean hasGone() {
        return !gone.isEmpty();
    }

    IntStream tickedKeys() {
        return ticked.stream().map(rows::keyAt).sorted();
    }

    int size() {
        return selectedRows().cardinality() + unlisted.size();
    }

    boolean contains(Object item) {
        int row = rows.positionOf(item);
        if (row >= 0) {
            return selectedRows().get(row);
        }
        if (unlistedLookup == null) {
            unlistedLookup = new Lookup(unlisted, rows.identity);
        }
        return unlistedLookup.contains(item);
    }

    /** The rows' own instances in the rows' order, then the items that have no row. */
    List<T> items() {
        List<T> items = itemsAt(selectedRows());
        items.addAll(unlisted);
        return items;
    }

    /** Whether another selection among the same rows has the same items. */
    @SuppressWarnings("ReferenceEquality") // Most selections share the list, which saves comparing it.
    boolean sameAs(Selection<T> other) {
        return ticked.equals(other.ticked)
                && (unlisted == other.unlisted
                        || (unlisted.size() == other.unlisted.size()
                                && unlisted.stream().allMatch(other::contains)));
    }

    private List<T> itemsAt(BitSet positions) {
        List<T> items = new ArrayList<>();
        positions.stream().forEach(row -> items.add(rows.itemAt(row)));
        return items;
    }

    private BitSet selectedRows() {
        if (rows.treeMode != TreeSelectionMode.LEAVES_AND_PARENTS) {
            return ticked;
        }
        if (selected == null) {
            BitSet unticked = rows.tickable();
            unticked.andNot(ticked);
            unticked.set(rows.size());
            BitSet withParents = (BitSet) ticked.clone();
            rows.branches()
                    .filter(row -> unticked.nextSetBit(row) >= rows.endOf(row))
                    .forEach(withParents::set);
            selected = withParents;
        }
        return selected;
    }
}
