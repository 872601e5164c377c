package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.data.provider.AbstractListDataView;
import com.vaadin.flow.function.SerializableBiConsumer;
import com.vaadin.flow.function.SerializableComparator;
import com.vaadin.flow.function.SerializablePredicate;
import java.util.Collection;

/**
 * Adds, removes, sorts and filters the in-memory items of a {@link Checklist}. Items that a filter hides keep their
 * ticks.
 *
 * @param <T> the item type
 */
public class ChecklistListDataView<T> extends AbstractListDataView<T> {
    private static final long serialVersionUID = 1L;

    private final Checklist<T> list;

    ChecklistListDataView(Checklist<T> list) {
        super(new ChecklistDataView.ProviderOf<>(list), list, new LeftToRefresh<>());
        this.list = list;
    }

    @Override
    public AbstractListDataView<T> addItem(T item) {
        return changed(super.addItem(item));
    }

    @Override
    public AbstractListDataView<T> addItemAfter(T item, T after) {
        return changed(super.addItemAfter(item, after));
    }

    @Override
    public AbstractListDataView<T> addItemBefore(T item, T before) {
        return changed(super.addItemBefore(item, before));
    }

    @Override
    public AbstractListDataView<T> addItems(Collection<T> items) {
        return changed(super.addItems(items));
    }

    @Override
    public AbstractListDataView<T> addItemsAfter(Collection<T> items, T after) {
        return changed(super.addItemsAfter(items, after));
    }

    @Override
    public AbstractListDataView<T> addItemsBefore(Collection<T> items, T before) {
        return changed(super.addItemsBefore(items, before));
    }

    @Override
    public AbstractListDataView<T> removeItem(T item) {
        return changed(super.removeItem(item));
    }

    @Override
    public AbstractListDataView<T> removeItems(Collection<T> items) {
        return changed(super.removeItems(items));
    }

    @Override
    public AbstractListDataView<T> setItems(Collection<T> items) {
        return changed(super.setItems(items));
    }

    @Override
    public void refreshItem(T item) {
        super.refreshItem(item);
        list.lifecycle().viewChanged(item);
    }

    @Override
    public void refreshAll() {
        super.refreshAll();
        changed(this);
    }

    private AbstractListDataView<T> changed(AbstractListDataView<T> view) {
        list.lifecycle().viewChanged(null);
        return view;
    }

    /** A change of filter or order is followed by a refresh, which the list hears of. */
    private record LeftToRefresh<T>()
            implements SerializableBiConsumer<SerializablePredicate<T>, SerializableComparator<T>> {
        @Override
        public void accept(SerializablePredicate<T> filter, SerializableComparator<T> order) {}
    }
}
