package org.vaadin.addons.formwork.testing;

import com.vaadin.browserless.Tests;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.checkbox.CheckState;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.checklist.SelectAllPolicy;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire.Edit;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire.Rows;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire.Section;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire.Ticks;
import org.vaadin.addons.formwork.checklist.internal.Runs;

/**
 * Clicks the boxes of a {@link Checklist} as a user would, and finds them by their labels.
 *
 * @param <T> the item type
 */
@Tests(Checklist.class)
public class ChecklistTester<T> extends FieldTester<Checklist<T>> {
    private String filter = "";

    /** Wraps a list. */
    public ChecklistTester(Checklist<T> list) {
        super(list);
    }

    /** The labels of the rows that are shown. */
    public List<String> getLabels() {
        Rows rows = rows();
        return rows.matching(filter).stream().mapToObj(rows.labels()::get).toList();
    }

    /** The labels of the ticked rows that are shown. */
    public List<String> getTickedLabels() {
        Rows rows = rows();
        int[] keys = Runs.expand(rows.keys());
        IntPredicate ticked = Runs.contains(ticks().ticked());
        return rows.matching(filter).stream()
                .filter(row -> ticked.test(keys[row]))
                .mapToObj(rows.labels()::get)
                .toList();
    }

    /** What the select-all box shows. */
    public CheckState getSelectAllState() {
        Rows rows = rows();
        int[] usable = targets(rows, 0, rows.labels().size());
        int[] keys = Runs.expand(rows.keys());
        return stateOf(
                usable.length > 0
                        ? usable
                        : rows.matching(filter).stream().map(row -> keys[row]).toArray(),
                ticks().ticked());
    }

    /** Types into the filter field, in place of what is there. This tester remembers the text. */
    public void filter(String text) {
        if (!getComponent().isFilterVisible() || !getComponent().isEnabled()) {
            throw new IllegalStateException("The list has no usable filter field");
        }
        filter = text;
    }

    /** Clicks each of the rows with these labels. */
    public void toggle(String... labels) {
        for (String label : labels) {
            toggleRange(label, label);
        }
    }

    /** Shift-clicks the row {@code to}, after the last click was on the row {@code from}. */
    public void toggleRange(String from, String to) {
        Rows rows = rows();
        int anchor = rowOf(rows, from);
        int row = rowOf(rows, to);
        boolean tick = stateOf(usable(rows, row, row + 1, to), ticks().ticked()) == CheckState.UNCHECKED;
        click(targets(rows, Math.min(anchor, row), Math.max(anchor, row) + 1), tick, false);
    }

    /** Clicks the select-all box. */
    public void clickSelectAll() {
        if (!getComponent().isSelectAllVisible()) {
            throw new IllegalStateException("The list has no select-all box");
        }
        Rows rows = rows();
        clickParent(usable(rows, 0, rows.labels().size(), "Select all"));
    }

    /** Clicks the box of a section, given by its label and those of the sections around it, outermost first. */
    public void clickSection(String... path) {
        Rows rows = rows();
        Section found = new Section(0, rows.labels().size(), "");
        int index = -1;
        for (String label : path) {
            Section outer = found;
            index = IntStream.range(index + 1, rows.sections().size())
                    .filter(i -> rows.sections().get(i).label().equals(label)
                            && rows.sections().get(i).end() <= outer.end())
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("The list has no section " + Arrays.toString(path)));
            found = rows.sections().get(index);
        }
        clickParent(usable(rows, found.start(), found.end(), found.label()));
    }

    private void clickParent(int[] keys) {
        Ticks ticks = ticks();
        SelectAllPolicy policy = getComponent().getSelectAllPolicy();
        int[] remembered = ticks.remembered();
        boolean restores =
                policy == SelectAllPolicy.CYCLE && remembered != null && stateOf(keys, remembered) == CheckState.MIXED;
        click(
                keys,
                switch (stateOf(keys, ticks.ticked())) {
                    case CHECKED -> Boolean.FALSE;
                    case MIXED -> Boolean.valueOf(policy != SelectAllPolicy.MIXED_CLEARS);
                    case UNCHECKED -> restores ? null : Boolean.TRUE;
                },
                true);
    }

    private void click(int[] keys, @Nullable Boolean to, boolean parent) {
        send(ChecklistWire.EDITS, new Edit(Runs.of(Arrays.stream(keys)), to, filter, parent, keys.length));
    }

    private int rowOf(Rows rows, String label) {
        int[] found = rows.matching(filter).stream()
                .filter(row -> rows.labels().get(row).equals(label))
                .toArray();
        if (found.length != 1) {
            throw new IllegalStateException("The list shows " + found.length + " rows labelled \"" + label + "\"");
        }
        return found[0];
    }

    private int[] usable(Rows rows, int start, int end, String label) {
        int[] keys = targets(rows, start, end);
        if (keys.length == 0) {
            throw new IllegalStateException("The box \"" + label + "\" is disabled");
        }
        return keys;
    }

    private int[] targets(Rows rows, int start, int end) {
        int[] span = Runs.of(Arrays.stream(Runs.expand(rows.keys()), start, end).sorted());
        return rows.targetsOf(new Edit(span, true, filter, false, 0));
    }

    private static CheckState stateOf(int[] keys, int[] ticked) {
        long count = Arrays.stream(keys).filter(Runs.contains(ticked)).count();
        return count == 0 ? CheckState.UNCHECKED : count == keys.length ? CheckState.CHECKED : CheckState.MIXED;
    }

    private Rows rows() {
        return read("rows", ChecklistWire.ROWS);
    }

    private Ticks ticks() {
        return read("value", ChecklistWire.TICKS);
    }
}
