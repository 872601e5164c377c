package org.vaadin.addons.formwork.testing;

import com.vaadin.browserless.Tests;
import com.vaadin.flow.shared.JsonConstants;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.internal.Wire;
import org.vaadin.addons.formwork.checkbox.CheckState;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.checklist.SelectAllPolicy;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire.Edit;
import org.vaadin.addons.formwork.checklist.internal.Runs;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * Clicks the boxes of a {@link Checklist} as a user would, and finds them by their labels. It sees the rows inside a
 * collapsed section or node too, as a user would who opened it.
 *
 * @param <T> the item type
 */
@Tests(Checklist.class)
public class ChecklistTester<T> extends FieldTester<Checklist<T>> {

    /** Wraps a list. */
    public ChecklistTester(Checklist<T> list) {
        super(list);
    }

    /** The labels of the items that the filter shows. */
    public List<String> getLabels() {
        ChecklistScreen screen = look();
        return screen.items().mapToObj(screen::labelAt).toList();
    }

    /** The labels of the ticked items that the filter shows, among them the parents whose boxes are ticked. */
    public List<String> getTickedLabels() {
        ChecklistScreen screen = look();
        return screen.items()
                .filter(row -> screen.stateAt(row) == CheckState.CHECKED)
                .mapToObj(screen::labelAt)
                .toList();
    }

    /** What the box of the item with this label shows. */
    public CheckState getState(String label) {
        ChecklistScreen screen = look();
        return screen.stateAt(screen.rowOf(label));
    }

    /** What the select-all box shows. */
    public CheckState getSelectAllState() {
        ChecklistScreen screen = look();
        return screen.stateOf(0, screen.rows.size());
    }

    /** Types into the filter field, in place of what is there. */
    public void filter(String text) {
        if (!getComponent().isFilterVisible() || !getComponent().isEnabled()) {
            throw new IllegalStateException("The list has no usable filter field");
        }
        String state = getComponent().getElement().getProperty(ChecklistWire.FILTER_PROPERTY, "0:");
        String report = state.substring(0, state.indexOf(':') + 1) + text;
        var data = JsonNodeFactory.instance.objectNode().put(Wire.DETAIL, report);
        fireDomEvent(
                ChecklistWire.FILTER_EVENT,
                data.put(JsonConstants.EVENT_DATA_PHASE, JsonConstants.EVENT_PHASE_TRAILING));
    }

    /** Clicks each of the items with these labels, which may be a tree's parents. */
    public void toggle(String... labels) {
        for (String label : labels) {
            toggleRange(label, label);
        }
    }

    /** Shift-clicks the row {@code to}, after the last click was on the row {@code from}. */
    public void toggleRange(String from, String to) {
        ChecklistScreen screen = look();
        int anchor = screen.rowOf(from);
        int row = screen.rowOf(to);
        if (screen.rows.get(row).isDisabled()) {
            throw disabled(to);
        }
        if (screen.isTickable(row)) {
            boolean tick = screen.stateAt(row) == CheckState.UNCHECKED;
            click(screen.usable(Math.min(anchor, row), Math.max(anchor, row) + 1), tick, false);
        } else {
            clickParent(screen, row, screen.endOf(row), to);
        }
    }

    /** Clicks the select-all box. */
    public void clickSelectAll() {
        if (!getComponent().isSelectAllVisible()) {
            throw new IllegalStateException("The list has no select-all box");
        }
        ChecklistScreen screen = look();
        clickParent(screen, 0, screen.rows.size(), "Select all");
    }

    /** Clicks the box of a section, given by its label and those of the sections around it, outermost first. */
    public void clickSection(String... path) {
        ChecklistScreen screen = look();
        int start = 0;
        int end = screen.rows.size();
        for (String label : path) {
            int found = IntStream.range(start, end)
                    .filter(row -> screen.isSection(row) && screen.labelAt(row).equals(label))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("The list has no section " + Arrays.toString(path)));
            start = found + 1;
            end = screen.endOf(found);
        }
        clickParent(screen, start, end, String.join(", ", path));
    }

    private void clickParent(ChecklistScreen screen, int start, int end, String label) {
        int[] keys = screen.usable(start, end);
        if (keys.length == 0) {
            throw disabled(label);
        }
        SelectAllPolicy policy = getComponent().getSelectAllPolicy();
        boolean restores =
                policy == SelectAllPolicy.CYCLE && ChecklistScreen.stateOf(keys, screen.remembered) == CheckState.MIXED;
        click(
                keys,
                switch (screen.stateOf(start, end)) {
                    case CHECKED -> Boolean.FALSE;
                    case MIXED -> Boolean.valueOf(policy != SelectAllPolicy.MIXED_CLEARS);
                    case UNCHECKED -> restores ? null : Boolean.TRUE;
                },
                true);
    }

    private void click(int[] keys, @Nullable Boolean to, boolean parent) {
        send(ChecklistWire.EDITS, new Edit(Runs.of(Arrays.stream(keys)), to, parent));
    }

    private static IllegalStateException disabled(String label) {
        return new IllegalStateException("The box \"" + label + "\" is disabled");
    }

    private ChecklistScreen look() {
        return new ChecklistScreen(getComponent(), read("value", ChecklistWire.TICKS));
    }
}
