package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.dom.DomEventListener;
import com.vaadin.flow.dom.Element;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vaadin.addons.formwork.bridge.internal.Wire;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire;
import org.vaadin.addons.formwork.checklist.internal.Runs;

/**
 * Which sections and tree nodes are open. It is no SyncedState, since the user of a read-only list can change it too.
 * The browser reports each change, and gets the whole only after a change from Java or with a new element.
 */
final class Branches implements DomEventListener {
    private static final long serialVersionUID = 1L;
    private static final Pattern REPORT = Pattern.compile("(\\d{1,9}):(true|false)");

    private final Element element;
    private final ChecklistModel<?> model;
    /** The keys of those that are not as they start: a section open, a tree node closed. */
    private final Set<Integer> toggled = new HashSet<>();

    private int serial;
    private boolean stale;

    Branches(Element element, ChecklistModel<?> model) {
        this.element = element;
        this.model = model;
        element.addEventListener(ChecklistWire.BRANCH_EVENT, this).addEventData(Wire.DETAIL);
    }

    boolean isOpen(Object entry) {
        RowIndex<?> rows = model.rows();
        int row = rows.positionOf(entry);
        return row >= 0 && rows.sizeAt(row) > 0 && rows.isSection(row) != toggled.contains(rows.keyAt(row));
    }

    /** Passes over positions that are -1 or no branch. */
    void setOpen(IntStream positions, boolean open) {
        RowIndex<?> rows = model.rows();
        positions.filter(row -> row >= 0 && rows.sizeAt(row) > 0).forEach(row -> mark(rows, row, open));
        stale = true;
    }

    private void mark(RowIndex<?> rows, int row, boolean open) {
        if (open == rows.isSection(row)) {
            toggled.remove(rows.keyAt(row));
        } else {
            toggled.add(rows.keyAt(row));
        }
    }

    void attached() {
        stale |= serial > 0 || !toggled.isEmpty();
    }

    void update() {
        if (stale) {
            stale = false;
            RowIndex<?> rows = model.rows();
            int[] keys = rows.branches()
                    .map(rows::keyAt)
                    .filter(toggled::contains)
                    .sorted()
                    .toArray();
            toggled.clear();
            Arrays.stream(keys).forEach(toggled::add);
            element.setProperty("toggled", ++serial + ":" + ChecklistWire.KEYS.serialize(Runs.of(Arrays.stream(keys))));
        }
    }

    @Override
    public void handleEvent(DomEvent event) {
        Matcher report = REPORT.matcher(event.getEventData().path(Wire.DETAIL).asString(""));
        if (report.matches()) {
            RowIndex<?> rows = model.rows();
            int key = Integer.parseInt(report.group(1));
            rows.branches()
                    .filter(row -> rows.keyAt(row) == key)
                    .forEach(row -> mark(rows, row, Boolean.parseBoolean(report.group(2))));
        }
    }
}
