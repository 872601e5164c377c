package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.IdentifierProvider;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** How items are told apart: by the data view's identifier provider if there is one, or else by the data provider. */
record Identity<T>(DataProvider<T, ?> provider, @Nullable IdentifierProvider<T> custom) implements Serializable {

    /** Stands in for a null identifier, as an entity has before it is saved. */
    record Missing(Object item) {}

    /** The identifier of an item or a section. */
    @SuppressWarnings("unchecked")
    Object idOf(Object entry) {
        if (entry instanceof Section) {
            return entry;
        }
        Object id = custom == null ? provider.getId((T) entry) : custom.apply((T) entry);
        return id == null ? new Missing(entry) : id;
    }
}
