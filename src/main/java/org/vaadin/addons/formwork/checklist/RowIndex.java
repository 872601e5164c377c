package org.vaadin.addons.formwork.checklist;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.checklist.internal.Runs;

/**
 * A checklist's rows in the order shown, each with the key that the browser knows it by. A row keeps its key for as
 * long as it exists, and no key is used twice, so a click that crosses a refresh still finds its item or none.
 *
 * <p>A branch, which is a section or a tree's parent, is followed by the rows inside it. An index never changes.
 */
final class RowIndex<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    final Identity<T> identity;
    /** Null if the rows are no tree. */
    final @Nullable TreeSelectionMode treeMode;
    /** Items and sections. In a plain list it is the source's own, so that a session stores it once. */
    private final List<?> entries;
    /** How many rows are inside each. It may end early. */
    private final int[] sizes;

    private final BitSet hidden;
    private final int[] keyRuns;
    private final int nextKey;
    private transient int @Nullable [] keys;
    private transient int @Nullable [] branches;
    private transient @Nullable BitSet tickable;
    private transient @Nullable Lookup lookup;

    RowIndex(
            @Nullable RowIndex<T> previous,
            Identity<T> identity,
            @Nullable TreeSelectionMode treeMode,
            List<?> entries,
            int[] sizes,
            BitSet hidden) {
        this.identity = identity;
        this.treeMode = treeMode;
        this.entries = entries;
        this.sizes = sizes;
        this.hidden = hidden;
        int[] given = new int[entries.size()];
        Arrays.fill(given, -1);
        for (int before = 0; previous != null && before < previous.size(); before++) {
            int row = positionOf(previous.entryAt(before));
            if (row >= 0 && given[row] < 0) {
                given[row] = previous.keyAt(before);
            }
        }
        int next = previous == null ? 0 : previous.nextKey;
        for (int row = 0; row < given.length; row++) {
            if (given[row] < 0) {
                given[row] = next++;
            }
        }
        nextKey = next;
        keyRuns = Runs.of(Arrays.stream(given));
        keys = given;
    }

    static <T> RowIndex<T> empty(Identity<T> identity) {
        return new RowIndex<>(null, identity, null, List.of(), new int[0], new BitSet());
    }

    int size() {
        return entries.size();
    }

    Object entryAt(int row) {
        return entries.get(row);
    }

    @SuppressWarnings("unchecked")
    T itemAt(int row) {
        return (T) entries.get(row);
    }

    boolean isSection(int row) {
        return entries.get(row) instanceof Section;
    }

    boolean isHidden(int row) {
        return hidden.get(row);
    }

    /** How many rows are inside one. */
    int sizeAt(int row) {
        return row < sizes.length ? sizes[row] : 0;
    }

    /** The row after the last that is inside one. */
    int endOf(int row) {
        return row + 1 + sizeAt(row);
    }

    int keyAt(int row) {
        if (keys == null) {
            keys = Runs.expand(keyRuns);
        }
        return keys[row];
    }

    /** The row of an item or a section, or -1. */
    int positionOf(Object entry) {
        if (lookup == null) {
            lookup = new Lookup(entries, identity);
        }
        return lookup.find(entry);
    }

    IntStream branches() {
        if (branches == null) {
            branches = IntStream.range(0, sizes.length)
                    .filter(row -> sizes[row] > 0)
                    .toArray();
        }
        return Arrays.stream(branches);
    }

    /** Whether a branch's box stands for the rows inside it. */
    boolean cascades() {
        return treeMode != TreeSelectionMode.INDEPENDENT;
    }

    boolean isTickable(int row) {
        return sizeAt(row) == 0 || !cascades();
    }

    /** The rows that have a tick of their own, as a set that the caller may change. */
    BitSet tickable() {
        if (tickable == null) {
            BitSet all = new BitSet();
            all.set(0, size());
            branches().filter(row -> !isTickable(row)).forEach(all::clear);
            tickable = all;
        }
        return (BitSet) tickable.clone();
    }

    /** For each row, the labels of the sections that it is in. */
    List<List<String>> paths() {
        List<List<String>> paths = new ArrayList<>(Collections.nCopies(size(), List.of()));
        branches().filter(this::isSection).forEach(row -> {
            for (int inside = row + 1; inside < endOf(row); inside++) {
                paths.set(inside, ((Section) entryAt(row)).path());
            }
        });
        return paths;
    }
}
