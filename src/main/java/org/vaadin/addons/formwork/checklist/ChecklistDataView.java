package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.data.provider.AbstractDataView;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.function.SerializableSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads and refreshes the items of a {@link Checklist}, whatever its provider.
 *
 * @param <T> the item type
 */
public class ChecklistDataView<T> extends AbstractDataView<T> {
    private static final long serialVersionUID = 1L;

    private final Checklist<T> list;

    ChecklistDataView(Checklist<T> list) {
        super(new ProviderOf<>(list), list);
        this.list = list;
    }

    /** All the provider's items. In a tree, each node comes before those below it. */
    @Override
    public Stream<T> getItems() {
        if (!list.isTree() && list.getDataProvider().isInMemory()) {
            return super.getItems();
        }
        Fetched<T> all = Fetched.from(list.model().source.identity(), new Query<>());
        return IntStream.range(0, all.items().size())
                .filter(position -> !all.hidden().get(position))
                .mapToObj(all.items()::get);
    }

    @Override
    public Stream<T> getItems(int offset, int limit) {
        return list.isTree() && offset >= 0 && limit >= 0
                ? getItems().skip(offset).limit(limit)
                : super.getItems(offset, limit);
    }

    @Override
    public void refreshItem(T item) {
        super.refreshItem(item);
        list.lifecycle().viewChanged(item);
    }

    @Override
    public void refreshAll() {
        super.refreshAll();
        list.lifecycle().viewChanged(null);
    }

    @Override
    public T getItem(int index) {
        return getItems()
                .skip(index < 0 ? Long.MAX_VALUE : index)
                .findFirst()
                .orElseThrow(() -> new IndexOutOfBoundsException("The list has no item at index " + index));
    }

    @Override
    protected Class<?> getSupportedDataProviderType() {
        return DataProvider.class;
    }

    record ProviderOf<T>(Checklist<T> list) implements SerializableSupplier<DataProvider<T, ?>> {
        @Override
        public DataProvider<T, ?> get() {
            return list.getDataProvider();
        }
    }
}
