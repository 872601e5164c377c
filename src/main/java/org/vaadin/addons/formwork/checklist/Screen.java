package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.SyncedState;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire.Edit;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire.Ticks;
import org.vaadin.addons.formwork.checklist.internal.Journal;
import org.vaadin.addons.formwork.checklist.internal.Row;
import org.vaadin.addons.formwork.checklist.internal.RowPatch;
import org.vaadin.addons.formwork.checklist.internal.Runs;

/** Tells the browser how the rows and ticks differ from what it has, and turns its clicks into selections. */
final class Screen<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    final RowContent<T> content;

    private final Checklist<T> list;
    private final ChecklistModel<T> model;
    private final SyncedState<Ticks> ticks;
    private boolean ticksStale;
    // What the two journals have come to. A restored session reads it from them.
    private transient @Nullable List<Row> sentRows;
    private transient int @Nullable [] sentTicks;

    Screen(Checklist<T> list, ChecklistModel<T> model) {
        this.list = list;
        this.model = model;
        content = new RowContent<>(list);
        ticks = SyncedState.twoWay(list, "value", ChecklistWire.TICKS, Ticks.none());
        ticks.setReducer(ChecklistWire.EDITS, new Clicks());
        ticks.addChangeListener(new Outcomes());
    }

    void ticksChanged() {
        ticksStale = true;
    }

    void update() {
        if (model.hasOutdatedRows()) {
            ticksStale = true;
            sendRows();
        }
        if (ticksStale) {
            ticksStale = false;
            sendTicks();
        }
    }

    private void sendRows() {
        BitSet outdated = model.takeOutdatedRows();
        Layout<T> layout = model.layout();
        RowIndex<T> index = layout.rows();
        List<Row> before = sentRows();
        Map<Integer, Row> known = RowPatch.byKey(outdated.cardinality() < index.size() ? before : List.of());
        boolean named = list.getName() != null;
        List<Row> rows = new ArrayList<>(index.size());
        for (int row = 0; row < index.size(); row++) {
            Row old = outdated.get(row) || index.isSection(row) ? null : known.get(index.keyAt(row));
            rows.add(old == null ? model.texts.describe(layout, row, named) : old);
        }
        if (!rows.equals(before)) {
            RowPatch change = RowPatch.between(before, rows);
            Journal.ofRows(list.getElement())
                    .add(RowPatch.JSON, change, before.isEmpty() ? change : RowPatch.between(List.of(), rows));
            sentRows = rows;
        }
        if (index.treeMode == null) {
            list.getElement().removeProperty("treeMode");
        } else {
            list.getElement().setProperty("treeMode", index.treeMode.name());
        }
        content.update(layout, outdated);
        for (int i = 0; i < layout.placed().size(); i++) {
            String key = String.valueOf(index.keyAt(layout.dataRows() + i));
            layout.placed().get(i).getElement().setAttribute("data-key", key);
        }
    }

    private void sendTicks() {
        Selection<T> selection = model.selection();
        List<String> unlisted = list.getName() == null
                ? List.of()
                : selection.unlisted.stream()
                        .filter(model.texts::canSubmit)
                        .map(model.texts::submitValueOf)
                        .toList();
        int[] ticked = Runs.of(selection.tickedKeys());
        if (!Arrays.equals(ticked, sentTicks())) {
            Journal.ofTicks(list.getElement()).add(ChecklistWire.KEYS, Runs.flip(sentTicks(), ticked), ticked);
            sentTicks = ticked;
        }
        ticks.set(new Ticks(ticks.peek().revision() + 1, new int[0], null, unlisted));
    }

    private List<Row> sentRows() {
        if (sentRows == null) {
            sentRows = RowPatch.replay(Journal.ofRows(list.getElement()));
        }
        return sentRows;
    }

    private int[] sentTicks() {
        if (sentTicks == null) {
            sentTicks = ChecklistWire.replayTicks(Journal.ofTicks(list.getElement()));
        }
        return sentTicks;
    }

    private final class Clicks implements SerializableBiFunction<Ticks, Edit, Ticks> {
        private static final long serialVersionUID = 1L;

        @Override
        public Ticks apply(Ticks ignored, Edit edit) {
            // An earlier event of this request may have changed the rows or the ticks.
            update();
            return ticks.peek().with(edit, sentRows(), sentTicks(), model.rows().cascades());
        }
    }

    private final class Outcomes implements SerializableConsumer<SyncedState.Change<Ticks>> {
        private static final long serialVersionUID = 1L;

        @Override
        public void accept(SyncedState.Change<Ticks> change) {
            if (change.fromClient()) {
                int[] ticked = Runs.flip(sentTicks(), change.value().flipped());
                list.userSelected(model.selection().withKeys(Runs.contains(ticked)));
                // A value that was refused or replaced is answered at once, like an edit that was.
                if (!model.hasOutdatedRows()) {
                    update();
                }
            }
        }
    }
}
