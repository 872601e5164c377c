package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.data.provider.AbstractDataView;
import com.vaadin.flow.data.provider.DataProvider;

/**
 * Reads and refreshes the items of a {@link Checklist}, whatever its provider.
 *
 * @param <T> the item type
 */
public class ChecklistDataView<T> extends AbstractDataView<T> {
    private static final long serialVersionUID = 1L;

    ChecklistDataView(Checklist<T> list) {
        super(list::getDataProvider, list);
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
}
