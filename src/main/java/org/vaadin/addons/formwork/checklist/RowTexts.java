package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire.Rows;
import org.vaadin.addons.formwork.checklist.internal.Runs;

/** The application's generators, and the rows that they make of the items. */
final class RowTexts<T> implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Serializer<Object> SCALARS = Serializer.of(Object.class);

    ItemLabelGenerator<T> label = String::valueOf;
    SerializablePredicate<T> enabled = item -> true;

    @Nullable
    SerializableFunction<T, @Nullable String> description;

    @Nullable
    SerializableFunction<T, String> submitValue;

    @Nullable
    SerializableFunction<T, List<String>> section;

    private final ItemSource<T> source;

    RowTexts(ItemSource<T> source) {
        this.source = source;
    }

    Rows describe(RowIndex<T> index, boolean withValues) {
        int count = index.items().size();
        List<String> labels = new ArrayList<>(count);
        Map<Integer, String> descriptions = new HashMap<>();
        for (int row = 0; row < count; row++) {
            T item = index.items().get(row);
            ChecklistItem<T> placed = index.placedAt(row);
            String text = placed == null || placed.getLabel() == null ? label.apply(item) : placed.getLabel();
            labels.add(text == null ? "" : text);
            String note = placed == null ? null : placed.getDescription();
            if (note == null && description != null) {
                note = description.apply(item);
            }
            if (note != null && !note.isEmpty()) {
                descriptions.put(row, note);
            }
        }
        List<String> values =
                withValues ? index.items().stream().map(this::submitValueOf).toList() : labels;
        return new Rows(
                Runs.of(IntStream.range(0, count).map(index::keyAt)),
                labels,
                values.equals(labels) ? null : values,
                descriptions,
                Runs.of(IntStream.range(0, count)
                        .filter(row -> !isEnabled(index, row))
                        .map(index::keyAt)
                        .sorted()),
                index.sections(),
                index.placed().size());
    }

    boolean isEnabled(RowIndex<T> index, int row) {
        ChecklistItem<T> placed = index.placedAt(row);
        return enabled.test(index.items().get(row)) && (placed == null || isEnabledInList(placed.getElement()));
    }

    /** Whether the list itself is enabled is another matter: Java may select in a disabled one. */
    private static boolean isEnabledInList(Element element) {
        return element.getComponent().filter(Checklist.class::isInstance).isPresent()
                || (element.getNode().isEnabledSelf() && isEnabledInList(element.getParent()));
    }

    String submitValueOf(T item) {
        if (submitValue != null) {
            return submitValue.apply(item);
        }
        Object scalar = isScalar(item) ? item : source.idOf(item);
        if (!isScalar(scalar)) {
            throw new IllegalStateException("A Checklist with a name cannot tell what to submit for a "
                    + item.getClass().getName() + ". Call setItemSubmitValueGenerator or setItemSerializer.");
        }
        return scalar instanceof String text ? text : SCALARS.toFormText(scalar);
    }

    private static boolean isScalar(Object value) {
        return value instanceof String
                || value instanceof Number
                || value instanceof Enum
                || value instanceof Boolean
                || value instanceof Character
                || value instanceof UUID
                || value instanceof TemporalAccessor;
    }
}
