package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.data.provider.AbstractListDataView;

/**
 * Adds, removes, sorts and filters the in-memory items of a {@link Checklist}. Items that a filter hides keep their
 * ticks.
 *
 * @param <T> the item type
 */
public class ChecklistListDataView<T> extends AbstractListDataView<T> {
    private static final long serialVersionUID = 1L;

    ChecklistListDataView(Checklist<T> list) {
        // The view refreshes the provider after a change of filter or order, which the list hears of.
        super(list::getDataProvider, list, (filter, order) -> {});
    }
}
