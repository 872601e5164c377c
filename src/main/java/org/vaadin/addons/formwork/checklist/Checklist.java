package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.shared.SelectionPreservationMode;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.HasDataView;
import com.vaadin.flow.data.provider.HasListDataView;
import com.vaadin.flow.data.provider.InMemoryDataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.data.selection.MultiSelect;
import com.vaadin.flow.data.selection.MultiSelectionListener;
import com.vaadin.flow.dom.SignalBinding;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.shared.Registration;
import com.vaadin.flow.signals.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.field.internal.BrowserModule;
import org.vaadin.addons.formwork.field.internal.Texts;
import org.vaadin.addons.formwork.internal.Elements;

/**
 * A list or tree of checkboxes with a select-all box. Its value is the set of ticked items, in the order of their rows.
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
    private final Lifecycle<T> lifecycle = new Lifecycle<>(this, model);
    private int minSelected;
    private int maxSelected = Integer.MAX_VALUE;
    private Binding binding = Binding.NONE;

    private enum Binding {
        NONE,
        ONE_WAY,
        TWO_WAY
    }

    /** An empty list without a label. */
    public Checklist() {
        super(Set.of());
        addAttachListener(BrowserModule.CHECKLIST);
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
     * Sets where the items come from. All are fetched at once, in pages if a backend gives no more at a time. The ticks
     * are treated as in a refresh, by the {@linkplain #setSelectionPreservationMode preservation mode}.
     *
     * @throws IllegalArgumentException for more than 100,000 items, or two with the same identifier. Equal beans are
     *     refused only when the rows are next needed, so that an identifier provider can be set first.
     */
    public void setDataProvider(DataProvider<T, ?> provider) {
        lifecycle.setProvider(Objects.requireNonNull(provider));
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
        return setItems(new ItemSource.Unfiltered<>(provider));
    }

    /**
     * Shows a tree, in which every node is an item. It starts collapsed. The function is asked for each node's children
     * now and on each refresh, and may give null for none.
     *
     * @throws IllegalArgumentException for a cycle, more than 100 levels, or what {@link #setDataProvider} refuses
     * @see #setTreeSelectionMode
     */
    public ChecklistDataView<T> setTreeItems(
            Collection<T> roots, ValueProvider<T, ? extends @Nullable Collection<T>> childrenProvider) {
        return setTreeItems(new ChildrenProvider<>(roots, childrenProvider));
    }

    /** Shows a tree. After changing the data, call {@code refreshAll} on the view that this returns. */
    public ChecklistDataView<T> setTreeItems(TreeData<T> treeData) {
        return setTreeItems(new TreeDataProvider<>(treeData));
    }

    /** Shows a provider's tree, which is fetched whole. */
    public ChecklistDataView<T> setTreeItems(HierarchicalDataProvider<T, ?> provider) {
        setDataProvider(provider);
        return getGenericDataView();
    }

    /** Sets which nodes of a tree the value holds. The default is {@code LEAVES}. Set it before the value. */
    public void setTreeSelectionMode(TreeSelectionMode mode) {
        model.treeMode = Objects.requireNonNull(mode);
        rowsChanged();
    }

    /** Which nodes of a tree the value holds. */
    public TreeSelectionMode getTreeSelectionMode() {
        return model.treeMode;
    }

    /** Opens tree nodes, but not those above them. Leaves, and items that have no row, are passed over. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public final void expand(T... nodes) {
        expand(Arrays.asList(nodes));
    }

    /** Opens tree nodes, but not those above them. */
    public void expand(Collection<T> nodes) {
        setExpanded(nodes.stream(), true);
    }

    /** Closes tree nodes. The ticks below them stay. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public final void collapse(T... nodes) {
        collapse(Arrays.asList(nodes));
    }

    /** Closes tree nodes. */
    public void collapse(Collection<T> nodes) {
        setExpanded(nodes.stream(), false);
    }

    /** Whether a tree node is open. What a filter opens for its own duration does not count. */
    public boolean isExpanded(T node) {
        return lifecycle.branches.isOpen(node);
    }

    /**
     * Opens a section, given by its label after those of the sections around it.
     *
     * @see #setSectionsCollapsible
     */
    public void expandSection(String... path) {
        setExpanded(Stream.of(new Section(List.of(path))), true);
    }

    /** Closes a section, which shows only while {@linkplain #setSectionsCollapsible sections are collapsible}. */
    public void collapseSection(String... path) {
        setExpanded(Stream.of(new Section(List.of(path))), false);
    }

    /** Whether a section is open, as each is at first. */
    public boolean isSectionExpanded(String... path) {
        return lifecycle.branches.isOpen(new Section(List.of(path)));
    }

    /** Opens every tree node or section that there is now. */
    public void expandAll() {
        lifecycle.branches.setOpen(model.rows().branches(), true);
        lifecycle.schedule();
    }

    /** Closes every tree node or section that there is now. */
    public void collapseAll() {
        lifecycle.branches.setOpen(model.rows().branches(), false);
        lifecycle.schedule();
    }

    private void setExpanded(Stream<?> entries, boolean open) {
        lifecycle.branches.setOpen(entries.mapToInt(model.rows()::positionOf), open);
        lifecycle.schedule();
    }

    /** Filters the rows as typing does, also if there is no filter field. Null or an empty text shows them all. */
    public void setFilterText(@Nullable String text) {
        lifecycle.filter.set(text == null ? "" : text);
    }

    /** The text that filters the rows, or an empty one. */
    public String getFilterText() {
        return lifecycle.filter.get();
    }

    /** Listens to the filter text: when the user pauses in typing, and when Java changes it. */
    @SuppressWarnings({"unchecked", "rawtypes"})
    public Registration addFilterTextChangeListener(ComponentEventListener<FilterTextChangeEvent<T>> listener) {
        lifecycle.filter.reportPromptly();
        return ComponentUtil.addListener(this, FilterTextChangeEvent.class, (ComponentEventListener) listener);
    }

    @Override
    public void setFilterVisible(boolean visible) {
        boolean hides = isFilterVisible() && !visible;
        HasChecklistOptions.super.setFilterVisible(visible);
        if (hides) {
            setFilterText(null);
        }
    }

    /** Listeners and a Binder first hear of items that have been deleted in this request. */
    @Override
    public boolean validate() {
        settleValue();
        return super.validate();
    }

    /** Also clears the filter text, and turns "only selected" off. */
    @Override
    public void reset() {
        super.reset();
        setFilterText(null);
        getElement().setProperty("resets", getElement().getProperty("resets", 0) + 1);
    }

    @Override
    public ChecklistListDataView<T> getListDataView() {
        return new ChecklistListDataView<>(this);
    }

    @Override
    public ChecklistDataView<T> getGenericDataView() {
        return new ChecklistDataView<>(this);
    }

    /**
     * Sets what becomes of the ticks when the items change. The default keeps those whose items exist at the end of the
     * request, which is when listeners hear of the others.
     */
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

    /** What gives the text below each row's label. The default gives null. */
    public SerializableFunction<T, @Nullable String> getItemDescriptionGenerator() {
        return model.texts.description;
    }

    /** {@link #getItemDescriptionGenerator}, by the name that Vaadin's checkbox group has for it. */
    public SerializableFunction<T, @Nullable String> getItemHelperGenerator() {
        return getItemDescriptionGenerator();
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
     * outermost first, or for none an empty list or null. A section stands where its first item does. A tree has none.
     */
    public void setItemSectionGenerator(SerializableFunction<T, @Nullable List<String>> generator) {
        model.texts.section = Objects.requireNonNull(generator);
        rowsChanged();
    }

    /** Shows a component in place of each data row's label. That costs a component a row. Null restores the labels. */
    public void setRenderer(@Nullable ComponentRenderer<? extends Component, T> renderer) {
        lifecycle.screen.content.setRenderer(renderer);
        rowsChanged();
    }

    /** The renderer, or null. */
    public @Nullable ComponentRenderer<? extends Component, T> getItemRenderer() {
        return lifecycle.screen.content.renderer();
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
        setItemSubmitValueGenerator(new RowTexts.AsFormText<>(serializer));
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

    /**
     * The ticked items in the order of their rows, then any that have no row. The set is the caller's own: changing it
     * does not change the list, nor the other way round.
     */
    @Override
    public Set<T> getValue() {
        return new ValueSet<>(model.selection().withoutGone());
    }

    /**
     * Ticks these items and no others. Null is the empty set. An item without a row stays in the value. Where parents
     * cascade, one that is given without any node below it stands for all of those.
     */
    @Override
    public void setValue(@Nullable Set<T> value) {
        Selection<T> next = model.read(value);
        Set<T> items = new ValueSet<>(next);
        boolean overtakes = model.isAhead() && wouldPassForNoChange(items);
        if (overtakes) {
            model.adopt(next);
            lifecycle.ticksChanged();
        }
        super.setValue(items);
        if (overtakes) {
            announce(items);
        }
    }

    /** While items are away, the shown value and the stored one differ, and a new one may equal just one of them. */
    private boolean wouldPassForNoChange(Set<T> items) {
        // A signal that repeats its value has not heard of the deletion, and does not undo it.
        return valueEquals(items, getValue()) || (binding == Binding.NONE && model.same(items, storedValue()));
    }

    @Override
    public SignalBinding<Set<T>> bindValue(
            Signal<Set<T>> signal, @Nullable SerializableConsumer<Set<T>> writeCallback) {
        SignalBinding<Set<T>> bound =
                super.bindValue(signal, writeCallback == null ? null : new OwnCopy<>(model, writeCallback));
        binding = writeCallback == null ? Binding.ONE_WAY : Binding.TWO_WAY;
        return bound;
    }

    /** Flow gives a signal the set that it stores, and a signal may pass it on to a bean. */
    private record OwnCopy<T>(ChecklistModel<T> model, SerializableConsumer<Set<T>> receiver)
            implements SerializableConsumer<Set<T>> {
        @Override
        public void accept(Set<T> value) {
            receiver.accept(new ValueSet<>(model.read(value).withoutGone()));
        }
    }

    @Override
    public Set<T> getEmptyValue() {
        return new LinkedHashSet<>();
    }

    @Override
    public Set<T> getSelectedItems() {
        return getValue();
    }

    @Override
    public boolean isSelected(T item) {
        return model.selection().contains(item);
    }

    /** Where parents cascade, one takes all the nodes below it along, disabled ones too. */
    @Override
    public void updateSelection(Set<T> added, Set<T> removed) {
        change(added, removed);
    }

    /** Ticks every row that is enabled and visible, in one event. */
    public void selectAll() {
        if (!isAttached()) {
            lifecycle.catchUp();
        }
        change(model.enabledItems(), List.of());
    }

    private void change(Collection<T> added, Collection<T> removed) {
        setValue(new ValueSet<>(model.currentSelection().with(added, removed)));
    }

    /** Clears every row, disabled ones too, in one event. */
    @Override
    public void deselectAll() {
        clear();
    }

    @Override
    public Registration addSelectionListener(MultiSelectionListener<Checklist<T>, T> listener) {
        return addValueChangeListener(new SelectionEvents<>(model, listener));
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

    @Override
    protected void setPresentationValue(Set<T> value) {
        lifecycle.ticksChanged();
    }

    @Override
    protected boolean valueEquals(Set<T> first, Set<T> second) {
        return model.same(first, second);
    }

    @Override
    protected @Nullable String findProblem(Set<T> value) {
        if (minSelected > 0 && value.size() < minSelected) {
            return text("minSelected", minSelected);
        }
        return maxSelected < Integer.MAX_VALUE && value.size() > maxSelected ? text("maxSelected", maxSelected) : null;
    }

    @Override
    protected void refreshTexts() {
        super.refreshTexts();
        for (String key : List.of(
                "selectAll",
                "filter",
                "noMatches",
                "count",
                "shown",
                "requiredHint",
                "expand",
                "collapse",
                "onlySelected")) {
            getElement().setProperty(key + "Text", text(key));
        }
        getElement()
                .setProperty(
                        "numberLocale",
                        Texts.localeOf("count", text("count"), getLocale()).toLanguageTag());
    }

    /**
     * Internal.
     *
     * @hidden
     */
    @Override
    protected Set<T> restorable(Set<T> initial) {
        return new ValueSet<>(model.surviving(initial));
    }

    /** The value that listeners last heard of, or what a bound signal put in its place, which may be null. */
    @Nullable
    Set<T> storedValue() {
        return super.getValue();
    }

    /** Lets go of the items that have not returned. */
    void settleValue() {
        if (canWrite() && model.isAhead()) {
            Selection<T> settled = model.selection().withoutGone();
            model.adopt(settled);
            announce(new ValueSet<>(settled));
        }
    }

    void discardValue() {
        if (binding != Binding.ONE_WAY && !model.isBlank()) {
            model.discard();
            announce(getValue());
        }
    }

    private void announce(Set<T> value) {
        if (canWrite()) {
            setModelValue(value, false);
        }
    }

    /** Flow writes to a signal only while the field is attached. */
    private boolean canWrite() {
        return binding == Binding.NONE || (binding == Binding.TWO_WAY && isAttached());
    }

    void userSelected(Selection<T> next) {
        setModelValue(new ValueSet<>(next), true);
    }

    boolean isTree() {
        return getDataProvider() instanceof HierarchicalDataProvider;
    }

    ChecklistModel<T> model() {
        return model;
    }

    Lifecycle<T> lifecycle() {
        return lifecycle;
    }

    void rowsChanged() {
        lifecycle.rowsChanged();
    }
}
