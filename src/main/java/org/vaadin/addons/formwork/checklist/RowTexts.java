package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.checklist.internal.Row;
import org.vaadin.addons.formwork.checklist.internal.Row.Details;
import org.vaadin.addons.formwork.checklist.internal.Row.Kind;
import org.vaadin.addons.formwork.internal.FlowInternals;

/** The application's generators, and the rows that they make of the items. */
final class RowTexts<T> implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Serializer<Object> SCALARS = Serializer.of(Object.class);

    ItemLabelGenerator<T> label = new AsText<>();
    SerializablePredicate<T> enabled = new Always<>();
    SerializableFunction<T, @Nullable String> description = new NoText<>();

    @Nullable
    SerializableFunction<T, String> submitValue;

    @Nullable
    SerializableFunction<T, @Nullable List<String>> section;

    private final ItemSource<T> source;

    RowTexts(ItemSource<T> source) {
        this.source = source;
    }

    Row describe(Layout<T> layout, int row, boolean named) {
        RowIndex<T> rows = layout.rows();
        int key = rows.keyAt(row);
        int size = rows.sizeAt(row);
        if (rows.entryAt(row) instanceof Section heading) {
            String text = heading.path().getLast();
            return new Row(key, text, text, Details.of(Kind.SECTION, size, null, false));
        }
        T item = rows.itemAt(row);
        boolean withValue = named && (size == 0 || rows.treeMode != TreeSelectionMode.LEAVES);
        if (rows.isHidden(row)) {
            return new Row(key, "", withValue ? submitValueOf(item) : "", Details.of(Kind.HIDDEN, size, null, false));
        }
        ChecklistItem<T> placed = layout.placedAt(row);
        String text = Objects.requireNonNullElse(
                placed == null || placed.getLabel() == null ? label.apply(item) : placed.getLabel(), "");
        String note =
                placed == null || placed.getDescription() == null ? description.apply(item) : placed.getDescription();
        return new Row(
                key,
                text,
                withValue ? submitValueOf(item) : text,
                Details.of(placed == null ? null : Kind.PLACED, size, note, !isEnabled(layout, row)));
    }

    boolean isEnabled(Layout<T> layout, int row) {
        ChecklistItem<T> placed = layout.placedAt(row);
        return enabled.test(layout.rows().itemAt(row)) && (placed == null || isEnabledInList(placed.getElement()));
    }

    /** Whether the list itself is enabled is another matter: Java may select in a disabled one. */
    private static boolean isEnabledInList(Element element) {
        return element.getComponent().filter(Checklist.class::isInstance).isPresent()
                || (FlowInternals.isEnabledSelf(element) && isEnabledInList(element.getParent()));
    }

    /** An entity that has not been saved has nothing by which a form could name it. */
    boolean canSubmit(T item) {
        return submitValue != null || !(source.identity().idOf(item) instanceof Identity.Missing);
    }

    String submitValueOf(T item) {
        if (submitValue != null) {
            return submitValue.apply(item);
        }
        Object scalar = isScalar(item) ? item : source.identity().idOf(item);
        if (!isScalar(scalar)) {
            throw new IllegalStateException("A Checklist with a name cannot tell what to submit for a "
                    + item.getClass().getName() + (scalar instanceof Identity.Missing ? " with a null identifier" : "")
                    + ". Call setItemSubmitValueGenerator or setItemSerializer.");
        }
        return scalar instanceof String text ? text : SCALARS.toFormText(scalar);
    }

    static boolean isScalar(Object value) {
        return value instanceof String
                || value instanceof Number
                || value instanceof Enum
                || value instanceof Boolean
                || value instanceof Character
                || value instanceof UUID
                || value instanceof TemporalAccessor;
    }

    record Always<T>() implements SerializablePredicate<T> {
        @Override
        public boolean test(T item) {
            return true;
        }
    }

    record AsFormText<T>(Serializer<T> serializer) implements SerializableFunction<T, String> {
        @Override
        public String apply(T item) {
            return serializer.toFormText(item);
        }
    }

    private record AsText<T>() implements ItemLabelGenerator<T> {
        @Override
        public String apply(T item) {
            return String.valueOf(item);
        }
    }

    private record NoText<T>() implements SerializableFunction<T, @Nullable String> {
        @Override
        public @Nullable String apply(T item) {
            return null;
        }
    }
}
