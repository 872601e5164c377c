package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.shared.SelectionPreservationMode;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.ItemCountChangeEvent;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.SyncedState;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire.Edit;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire.Rows;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire.Ticks;
import org.vaadin.addons.formwork.checklist.internal.Runs;
import org.vaadin.addons.formwork.internal.Elements;

/**
 * Keeps a checklist's items, its value and what the browser shows in step. Rows are described once before a response,
 * however many setters asked for it.
 */
final class ChecklistModel<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    final ItemSource<T> source;
    final RowTexts<T> texts;
    final RowContent<T> content;
    SelectionPreservationMode preservation = SelectionPreservationMode.PRESERVE_EXISTING;

    private final Checklist<T> list;
    private final SyncedState<Rows> rows;
    private final SyncedState<Ticks> ticks;
    /** Items whose rows have gone since the value was last checked against the rows. */
    private final List<T> vanished = new ArrayList<>();

    private RowIndex<T> index = new RowIndex<>();
    private boolean indexStale;
    private boolean rowsStale;
    private boolean scheduled;
    private int itemCount = -1;

    ChecklistModel(Checklist<T> list) {
        this.list = list;
        source = new ItemSource<>(list);
        texts = new RowTexts<>(source);
        content = new RowContent<>(list);
        rows = SyncedState.oneWay(list, "rows", ChecklistWire.ROWS, Rows.none());
        ticks = SyncedState.twoWay(list, "value", ChecklistWire.TICKS, Ticks.none());
        ticks.setReducer(ChecklistWire.EDITS, this::apply);
        ticks.addChangeListener(change -> {
            if (change.fromClient()) {
                list.userSelected(selectionOf(change.value()));
            }
        });
    }

    /** The rows as they are now. */
    RowIndex<T> index() {
        if (indexStale) {
            RowIndex<T> previous = index;
            index = new RowIndex<>(previous, list, source, texts.section);
            indexStale = false;
            list.rawValue().stream()
                    .filter(item -> previous.positionOf(source.idOf(item)) >= 0 && !hasRow(item))
                    .forEach(vanished::add);
        }
        return index;
    }

    private boolean hasRow(T item) {
        return index().positionOf(source.idOf(item)) >= 0;
    }

    void rowsChanged() {
        indexStale = true;
        rowsStale = true;
        if (!scheduled && list.isAttached()) {
            scheduled = true;
            Elements.beforeResponse(list.getElement(), () -> {
                scheduled = false;
                flush();
            });
        }
    }

    /** A detached list hears neither its provider nor its placed rows, so it has to look. */
    void catchUp() {
        source.refresh();
        scheduled = false;
        rowsChanged();
    }

    void dataChanged(DataChangeEvent<T> event) {
        if (event instanceof DataChangeEvent.DataRefreshEvent<T> refresh) {
            source.replace(refresh.getItem());
            int row = index.positionOf(source.idOf(refresh.getItem()));
            if (row >= 0) {
                content.refresh(row, index.keyAt(row), refresh.getItem());
            }
            rowsChanged();
        } else {
            source.refresh();
            itemsReplaced();
        }
    }

    void itemsReplaced() {
        content.invalidate();
        rowsChanged();
        if (preservation == SelectionPreservationMode.DISCARD) {
            list.clear();
        } else {
            dropMissing(item -> true);
        }
    }

    private void dropMissing(Predicate<T> candidate) {
        List<T> missing = missingAmong(list.rawValue(), candidate);
        if (!missing.isEmpty()) {
            list.updateSelection(Set.of(), new LinkedHashSet<>(missing));
        }
    }

    /** The candidates that no longer exist, unless the list is to keep those. */
    List<T> missingAmong(Set<T> items, Predicate<T> candidate) {
        if (preservation == SelectionPreservationMode.PRESERVE_ALL) {
            return List.of();
        }
        List<T> unlisted = items.stream()
                .filter(item -> candidate.test(item) && !hasRow(item))
                .toList();
        Set<Object> existing = unlisted.isEmpty() ? Set.of() : idsOf(source.unfiltered());
        return unlisted.stream()
                .filter(item -> !existing.contains(source.idOf(item)))
                .toList();
    }

    private void flush() {
        // A listener that hears of a dropped tick may change the rows again.
        while (rowsStale) {
            RowIndex<T> current = index();
            rowsStale = false;
            rows.set(texts.describe(current, list.getName() != null));
            content.update(current);
            int firstPlaced = current.items().size() - current.placed().size();
            for (int i = 0; i < current.placed().size(); i++) {
                current.placed()
                        .get(i)
                        .getElement()
                        .setAttribute("data-key", String.valueOf(current.keyAt(firstPlaced + i)));
            }
            show(list.rawValue(), ticks.peek().revision() + 1);
            Set<Object> gone = idsOf(vanished);
            vanished.clear();
            dropMissing(item -> gone.contains(source.idOf(item)));
            if (itemCount != source.items().size()) {
                itemCount = source.items().size();
                ComponentUtil.fireEvent(list, new ItemCountChangeEvent<>(list, itemCount, false));
            }
        }
    }

    /** Shows a value that Java set. */
    void show(Set<T> value) {
        // Stale rows are followed by the ticks anyway, and their generators may not be set yet.
        if (!rowsStale) {
            show(value, ticks.peek().revision());
        }
    }

    private void show(Set<T> value, int revision) {
        IntStream.Builder keys = IntStream.builder();
        List<String> unlisted = new ArrayList<>();
        for (T item : value) {
            int row = index.positionOf(source.idOf(item));
            if (row >= 0) {
                keys.add(index.keyAt(row));
            } else if (list.getName() != null) {
                unlisted.add(texts.submitValueOf(item));
            }
        }
        ticks.set(new Ticks(revision, Runs.of(keys.build().sorted()), null, unlisted));
    }

    private Ticks apply(Ticks ignored, Edit edit) {
        // An earlier event of this request may have changed the rows, and with them the ticks.
        flush();
        int[] targets = rows.peek().targetsOf(edit);
        if (targets.length != edit.count()) {
            // The browser saw other rows than these, so it needs to be told the outcome.
            rowsChanged();
        }
        return ticks.peek().with(edit, targets);
    }

    private Set<T> selectionOf(Ticks shown) {
        IntPredicate ticked = Runs.contains(shown.ticked());
        List<T> selected = new ArrayList<>();
        for (int row = 0; row < index.items().size(); row++) {
            if (ticked.test(index.keyAt(row))) {
                selected.add(index.items().get(row));
            }
        }
        list.rawValue().stream().filter(item -> !hasRow(item)).forEach(selected::add);
        return Collections.unmodifiableSet(new LinkedHashSet<>(selected));
    }

    /** The rows' own instances in the rows' order, then the items that have no row. Null is no items. */
    Set<T> inRowOrder(@Nullable Collection<T> items) {
        if (items == null || items.isEmpty()) {
            return Set.of();
        }
        RowIndex<T> current = index();
        BitSet listed = new BitSet();
        Map<Object, T> unlisted = new LinkedHashMap<>();
        for (T item : items) {
            Object id = source.idOf(Objects.requireNonNull(item, "A Checklist's value cannot hold null"));
            int row = current.positionOf(id);
            if (row >= 0) {
                listed.set(row);
            } else {
                unlisted.putIfAbsent(id, item);
            }
        }
        Set<T> ordered = LinkedHashSet.newLinkedHashSet(items.size());
        listed.stream().forEach(row -> ordered.add(current.items().get(row)));
        ordered.addAll(unlisted.values());
        return Collections.unmodifiableSet(ordered);
    }

    Set<T> enabledItems() {
        if (!list.isAttached()) {
            catchUp();
        }
        RowIndex<T> current = index();
        return IntStream.range(0, current.items().size())
                .filter(row -> texts.isEnabled(current, row) && current.isVisible(row))
                .mapToObj(current.items()::get)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    Set<Object> idsOf(Collection<T> items) {
        Set<Object> ids = HashSet.newHashSet(items.size());
        items.forEach(item -> ids.add(source.idOf(item)));
        return ids;
    }
}
