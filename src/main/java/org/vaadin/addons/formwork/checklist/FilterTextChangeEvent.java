package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.ComponentEvent;

/**
 * The filter text of a {@link Checklist} has changed.
 *
 * @param <T> the list's item type
 */
public class FilterTextChangeEvent<T> extends ComponentEvent<Checklist<T>> {
    private static final long serialVersionUID = 1L;

    private final String filterText;

    FilterTextChangeEvent(Checklist<T> source, String filterText, boolean fromClient) {
        super(source, fromClient);
        this.filterText = filterText;
    }

    /** The new text, which is empty if there is no filter. */
    public String getFilterText() {
        return filterText;
    }
}
