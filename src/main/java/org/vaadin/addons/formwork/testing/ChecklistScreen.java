package org.vaadin.addons.formwork.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.vaadin.addons.formwork.checkbox.CheckState;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.checklist.TreeSelectionMode;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire.Ticks;
import org.vaadin.addons.formwork.checklist.internal.Journal;
import org.vaadin.addons.formwork.checklist.internal.Row;
import org.vaadin.addons.formwork.checklist.internal.RowPatch;
import org.vaadin.addons.formwork.checklist.internal.Runs;

/** What a checklist's element would show, from what the server has sent it. */
final class ChecklistScreen {
    final List<Row> rows;
    final IntPredicate remembered;
    private final IntPredicate ticked;
    private final TreeSelectionMode mode;
    private final BitSet shown = new BitSet();

    ChecklistScreen(Checklist<?> list, Ticks ticks) {
        rows = RowPatch.replay(Journal.ofRows(list.getElement()));
        mode = TreeSelectionMode.valueOf(list.getElement().getProperty("treeMode", "LEAVES"));
        int[] journalled = ChecklistWire.replayTicks(Journal.ofTicks(list.getElement()));
        int[] before = ticks.remembered();
        ticked = Runs.contains(Runs.flip(journalled, ticks.flipped()));
        remembered = before == null ? ticked : Runs.contains(Runs.flip(journalled, before));
        applyFilter(Folding.apply(list.getFilterText()).split(" ", -1));
    }

    private void applyFilter(String[] words) {
        boolean all = Arrays.stream(words).allMatch(String::isEmpty);
        List<String> above = new ArrayList<>(Collections.nCopies(rows.size(), ""));
        for (int row = 0; row < rows.size(); row++) {
            String text = all ? "" : above.get(row) + " " + Folding.apply(labelAt(row));
            Collections.fill(above.subList(row, endOf(row)), text);
            shown.set(
                    row,
                    rows.get(row).details().kind() != Row.Kind.HIDDEN
                            && Arrays.stream(words).allMatch(text::contains));
        }
        for (int row = rows.size() - 1; row >= 0; row--) {
            int next = shown.nextSetBit(row);
            shown.set(row, next >= 0 && next < endOf(row));
        }
    }

    IntStream items() {
        return shown.stream().filter(row -> !isSection(row));
    }

    String labelAt(int row) {
        return rows.get(row).label();
    }

    int endOf(int row) {
        return row + 1 + rows.get(row).size();
    }

    boolean isSection(int row) {
        return rows.get(row).details().kind() == Row.Kind.SECTION;
    }

    boolean isTickable(int row) {
        return rows.get(row).isTickable(mode != TreeSelectionMode.INDEPENDENT);
    }

    int rowOf(String label) {
        int[] found = items().filter(row -> labelAt(row).equals(label)).toArray();
        if (found.length != 1) {
            throw new IllegalStateException("The list shows " + found.length + " rows labelled \"" + label + "\"");
        }
        return found[0];
    }

    /** The keys of the rows that a click can change. */
    int[] usable(int start, int end) {
        return keys(start, end, row -> shown.get(row) && !rows.get(row).isDisabled());
    }

    CheckState stateAt(int row) {
        if (isTickable(row)) {
            return CheckState.of(ticked.test(rows.get(row).key()));
        }
        return mode == TreeSelectionMode.LEAVES_AND_PARENTS
                ? stateOf(keys(row, endOf(row), any -> true), ticked)
                : stateOf(row, endOf(row));
    }

    CheckState stateOf(int start, int end) {
        int[] usable = usable(start, end);
        return stateOf(usable.length > 0 ? usable : keys(start, end, shown::get), ticked);
    }

    static CheckState stateOf(int[] keys, IntPredicate ticked) {
        long count = Arrays.stream(keys).filter(ticked).count();
        return count == 0 ? CheckState.UNCHECKED : count == keys.length ? CheckState.CHECKED : CheckState.MIXED;
    }

    private int[] keys(int start, int end, IntPredicate among) {
        return IntStream.range(start, end)
                .filter(among.and(this::isTickable))
                .map(row -> rows.get(row).key())
                .sorted()
                .toArray();
    }
}
