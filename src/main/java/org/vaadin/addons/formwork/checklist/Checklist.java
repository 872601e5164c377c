package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.shared.SelectionPreservationMode;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataProviderWrapper;
import com.vaadin.flow.data.provider.HasDataView;
import com.vaadin.flow.data.provider.HasListDataView;
import com.vaadin.flow.data.provider.IdentifierProviderChangeEvent;
import com.vaadin.flow.data.provider.InMemoryDataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.data.selection.MultiSelect;
import com.vaadin.flow.data.selection.MultiSelectionEvent;
import com.vaadin.flow.data.selection.MultiSelectionListener;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.internal.BrowserModule;
import org.vaadin.addons.formwork.internal.Elements;

/**
 * A list of checkboxes with a select-all box. Its value is the set of ticked items, in the order of their rows.
 *
 * <p>Items are told apart by the data provider's identifier. Rows are data, not components, and all of them are in the
 * page. Components that you {@code add} follow the data rows, and may hold {@link ChecklistItem}s and a {@link
 * ChecklistSelectAll} at any depth. A form submits one text for each item of the value.
 *
 * @param <T> the item type
 */
@Tag("fw-checklist")
public class Checklist<T> extends FormField<Checklist<T>, Set<T>>
        implements MultiSelect<Checklist<T>, T>,
                HasListDataView<T, ChecklistListDataView<T>>,
                HasDataView<T, Void, ChecklistDataView<T>>,
                HasChecklistOptions,
                HasComponents {
    private static final long serialVersionUID = 1L;
    static final int MAX_ROWS = 100_000;

    private final ChecklistModel<T> model = new ChecklistModel<>(this);
    private int minSelected;
    private int maxSelected = Integer.MAX_VALUE;
    private transient @Nullable Ordered<T> ordered;

    /** A value put in the order of some rows, kept until either changes. */
    private record Ordered<T>(Set<T> raw, RowIndex<T> rows, Set<T> value) {}

    /** An empty list without a label. */
    @SuppressWarnings({"unchecked", "rawtypes"})
    public Checklist() {
        super(Set.of());
        addAttachListener(BrowserModule.CHECKLIST);
        ComponentUtil.addListener(this, (Class) IdentifierProviderChangeEvent.class, event -> rowsChanged());
        addAttachListener(this::listenToProvider);
        addDetachListener(event -> model.source.unsubscribe());
    }

    /** An empty list with a label. */
    public Checklist(String label) {
        this();
        setLabel(label);
    }

    /** A list with a label and items. */
    public Checklist(String label, Collection<T> items) {
        this(label);
        setItems(items);
    }

    /** A list with a label and items. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public Checklist(String label, T... items) {
        this(label, new ArrayList<>(Arrays.asList(items)));
    }

    /**
     * Sets where the items come from. All are fetched at once. The ticks are treated as in a refresh, by the
     * {@linkplain #setSelectionPreservationMode preservation mode}.
     *
     * @throws IllegalArgumentException for more than 100,000 items, or two with the same identifier
     */
    public void setDataProvider(DataProvider<T, ?> provider) {
        model.source.setProvider(Objects.requireNonNull(provider));
        getUI().ifPresent(ui -> model.source.subscribe(ui, model::dataChanged));
        model.itemsReplaced();
    }

    /** Where the items come from. */
    public DataProvider<T, ?> getDataProvider() {
        return model.source.provider();
    }

    @Override
    public ChecklistListDataView<T> setItems(ListDataProvider<T> provider) {
        setDataProvider(provider);
        return getListDataView();
    }

    @Override
    public ChecklistDataView<T> setItems(DataProvider<T, Void> provider) {
        setDataProvider(provider);
        return getGenericDataView();
    }

    @Override
    public ChecklistDataView<T> setItems(InMemoryDataProvider<T> provider) {
        return setItems(new DataProviderWrapper<T, Void, SerializablePredicate<T>>(provider) {
            @Override
            protected SerializablePredicate<T> getFilter(Query<T, Void> query) {
                return Objects.requireNonNullElse(provider.getFilter(), item -> true);
            }
        });
    }

    @Override
    public ChecklistListDataView<T> getListDataView() {
        return new ChecklistListDataView<>(this);
    }

    @Override
    public ChecklistDataView<T> getGenericDataView() {
        return new ChecklistDataView<>(this);
    }

    /** Sets what becomes of the ticks when the items change. The default keeps those whose items still exist. */
    public void setSelectionPreservationMode(SelectionPreservationMode mode) {
        model.preservation = Objects.requireNonNull(mode);
    }

    /** What becomes of the ticks when the items change. */
    public SelectionPreservationMode getSelectionPreservationMode() {
        return model.preservation;
    }

    /** Sets the rows' labels. The default is {@code String.valueOf}. With a renderer, they serve the filter. */
    public void setItemLabelGenerator(ItemLabelGenerator<T> generator) {
        model.texts.label = Objects.requireNonNull(generator);
        rowsChanged();
    }

    /** What gives the rows' labels. */
    public ItemLabelGenerator<T> getItemLabelGenerator() {
        return model.texts.label;
    }

    /** Sets the text below each row's label. A row for which it gives null has none. */
    public void setItemDescriptionGenerator(SerializableFunction<T, @Nullable String> generator) {
        model.texts.description = Objects.requireNonNull(generator);
        rowsChanged();
    }

    /** {@link #setItemDescriptionGenerator}, by the name that Vaadin's checkbox group has for it. */
    public void setItemHelperGenerator(SerializableFunction<T, @Nullable String> generator) {
        setItemDescriptionGenerator(generator);
    }

    /** Sets which rows the user can change. A disabled row keeps its tick, which a form submits. */
    public void setItemEnabledProvider(SerializablePredicate<T> provider) {
        model.texts.enabled = Objects.requireNonNull(provider);
        rowsChanged();
    }

    /** What decides which rows the user can change. */
    public SerializablePredicate<T> getItemEnabledProvider() {
        return model.texts.enabled;
    }

    /**
     * Groups the rows into sections, each with a parent box. The generator gives the labels of an item's sections,
     * outermost first, or an empty list. A section stands where its first item does.
     */
    public void setItemSectionGenerator(SerializableFunction<T, List<String>> generator) {
        model.texts.section = Objects.requireNonNull(generator);
        rowsChanged();
    }

    /** Shows a component in place of each data row's label. That costs a component a row. Null restores the labels. */
    public void setRenderer(@Nullable ComponentRenderer<? extends Component, T> renderer) {
        model.content.setRenderer(renderer);
        rowsChanged();
    }

    /** The renderer, or null. */
    public @Nullable ComponentRenderer<? extends Component, T> getItemRenderer() {
        return model.content.renderer();
    }

    /**
     * Sets the text that a form submits for an item. By default strings, numbers, enums, UUIDs and dates are submitted
     * as they are, and other items as their identifier if that is one of those.
     */
    public void setItemSubmitValueGenerator(SerializableFunction<T, String> generator) {
        model.texts.submitValue = Objects.requireNonNull(generator);
        rowsChanged();
    }

    /** Submits each item as a serializer writes it, so that {@code FormValues.getAll} can read it with the same one. */
    public void setItemSerializer(Serializer<T> serializer) {
        setItemSubmitValueGenerator(serializer::toFormText);
    }

    @Override
    public void setName(@Nullable String name) {
        super.setName(name);
        rowsChanged();
    }

    @Override
    public Map<String, List<String>> getFormValues() {
        String name = getName();
        return name == null
                ? Map.of()
                : Map.of(
                        name,
                        getValue().stream().map(model.texts::submitValueOf).toList());
    }

    /** The ticked items in the order of their rows, then any that have no row. The set cannot be changed. */
    @Override
    @SuppressWarnings("ReferenceEquality") // Both are replaced on every change, and comparing them is the work to save.
    public Set<T> getValue() {
        Set<T> raw = rawValue();
        if (raw.isEmpty()) {
            return raw;
        }
        if (ordered == null || ordered.raw() != raw || ordered.rows() != model.index()) {
            ordered = new Ordered<>(raw, model.index(), model.inRowOrder(raw));
        }
        return ordered.value();
    }

    /** Ticks these items and no others. Null is the empty set. An item without a row stays in the value. */
    @Override
    public void setValue(@Nullable Set<T> value) {
        super.setValue(model.inRowOrder(value));
    }

    @Override
    public Set<T> getEmptyValue() {
        return Set.of();
    }

    @Override
    public Set<T> getSelectedItems() {
        return getValue();
    }

    @Override
    public boolean isSelected(T item) {
        Object id = model.source.idOf(item);
        int row = model.index().positionOf(id);
        return row >= 0
                ? getValue().contains(model.index().items().get(row))
                : model.idsOf(rawValue()).contains(id);
    }

    @Override
    public void updateSelection(Set<T> added, Set<T> removed) {
        Set<Object> removedIds = model.idsOf(removed);
        List<T> next = new ArrayList<>(rawValue());
        next.addAll(added);
        next.removeIf(item -> removedIds.contains(model.source.idOf(item)));
        setValue(new LinkedHashSet<>(next));
    }

    /** Ticks every row that is enabled and visible, in one event. */
    public void selectAll() {
        updateSelection(model.enabledItems(), Set.of());
    }

    /** Clears every row, disabled ones too, in one event. */
    @Override
    public void deselectAll() {
        clear();
    }

    @Override
    public Registration addSelectionListener(MultiSelectionListener<Checklist<T>, T> listener) {
        return addValueChangeListener(event -> listener.selectionChange(
                new MultiSelectionEvent<>(this, this, model.inRowOrder(event.getOldValue()), event.isFromClient())));
    }

    /** Sets how many items a valid value has at least. The default is 0. */
    public void setMinSelected(int min) {
        minSelected = notNegative(min);
        constraintChanged();
    }

    /** How many items a valid value has at least. */
    public int getMinSelected() {
        return minSelected;
    }

    /** Sets how many items a valid value has at most. More make it invalid; none is refused or cut. */
    public void setMaxSelected(int max) {
        maxSelected = notNegative(max);
        constraintChanged();
    }

    /** How many items a valid value has at most. The default is {@code Integer.MAX_VALUE}. */
    public int getMaxSelected() {
        return maxSelected;
    }

    private static int notNegative(int limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("A limit on selected items cannot be negative: " + limit);
        }
        return limit;
    }

    /** Replaces built-in texts. */
    public void setI18n(ChecklistI18n i18n) {
        setTexts(i18n);
    }

    /** The texts given to {@link #setI18n}, or null. */
    public @Nullable ChecklistI18n getI18n() {
        return (ChecklistI18n) getTexts();
    }

    /** Removes the components that were added. The data rows stay. */
    @Override
    public void removeAll() {
        Elements.removeContent(getElement());
    }

    private void listenToProvider(AttachEvent event) {
        model.source.subscribe(event.getUI(), model::dataChanged);
        model.catchUp();
        if (!event.getUI().getInternals().getStateTree().isPreparingForResync()) {
            model.content.invalidate();
        }
    }

    @Override
    protected void setPresentationValue(Set<T> value) {
        model.show(Objects.requireNonNullElse(value, Set.of()));
    }

    @Override
    protected boolean valueEquals(Set<T> first, Set<T> second) {
        // A bound signal may hold null.
        if (first == null || second == null) {
            return (first == null || first.isEmpty()) && (second == null || second.isEmpty());
        }
        return first.size() == second.size() && model.idsOf(first).equals(model.idsOf(second));
    }

    /**
     * Internal.
     *
     * @hidden
     */
    @Override
    protected @Nullable String findProblem(Set<T> value) {
        if (value.size() < minSelected) {
            return text("minSelected", minSelected);
        }
        return value.size() > maxSelected ? text("maxSelected", maxSelected) : null;
    }

    /**
     * Internal.
     *
     * @hidden
     */
    @Override
    protected void refreshTexts() {
        super.refreshTexts();
        for (String key : List.of("selectAll", "filter", "noMatches", "count")) {
            getElement().setProperty(key + "Text", text(key));
        }
    }

    /**
     * Internal.
     *
     * @hidden
     */
    @Override
    protected Set<T> restorable(Set<T> initial) {
        Set<T> kept = new LinkedHashSet<>(model.inRowOrder(initial));
        Set<Object> selected = model.idsOf(rawValue());
        model.missingAmong(kept, item -> !selected.contains(model.source.idOf(item)))
                .forEach(kept::remove);
        return Collections.unmodifiableSet(kept);
    }

    /** The value as it was stored, in whatever order the rows had then. */
    Set<T> rawValue() {
        // Flow stores what a bound signal holds, which may be null.
        return Objects.requireNonNullElse(super.getValue(), Set.of());
    }

    void userSelected(Set<T> value) {
        setModelValue(value, true);
    }

    void rowsChanged() {
        model.rowsChanged();
    }
}
