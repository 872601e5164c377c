package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataViewUtils;
import com.vaadin.flow.data.provider.IdentifierProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A checklist's data provider, and the items last fetched from it. */
final class ItemSource<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Component list;
    private DataProvider<T, ?> provider = DataProvider.ofCollection(new ArrayList<>());
    private List<T> items = List.of();
    /** Applied in one pass, as an application may refresh every item in turn. */
    private final Map<Object, T> refreshed = new HashMap<>();

    private @Nullable Registration subscription;

    ItemSource(Component list) {
        this.list = list;
    }

    DataProvider<T, ?> provider() {
        return provider;
    }

    List<T> items() {
        if (!refreshed.isEmpty()) {
            items = items.stream()
                    .map(item -> refreshed.getOrDefault(idOf(item), item))
                    .toList();
            refreshed.clear();
        }
        return items;
    }

    /** Leaves everything as it was if the new items are refused. */
    void setProvider(DataProvider<T, ?> next) {
        IdentifierProvider<T> custom = customIdentifier();
        items = checked(fetch(next, new Query<>()), custom == null ? next::getId : custom);
        refreshed.clear();
        provider = next;
        DataViewUtils.removeComponentFilterAndSortComparator(list);
    }

    void refresh() {
        items = checked(fetch(provider, DataViewUtils.getQuery(list)), this::idOf);
        refreshed.clear();
    }

    void replace(T fresh) {
        refreshed.put(idOf(fresh), fresh);
    }

    /** The items that exist, also those that the data view's filter hides. */
    List<T> unfiltered() {
        return DataViewUtils.getComponentFilter(list).isPresent() ? fetch(provider, new Query<>()) : items();
    }

    Object idOf(T item) {
        IdentifierProvider<T> custom = customIdentifier();
        return Objects.requireNonNull(
                custom == null ? provider.getId(item) : custom.apply(item), "An item's identifier cannot be null");
    }

    @SuppressWarnings("unchecked")
    private @Nullable IdentifierProvider<T> customIdentifier() {
        return ComponentUtil.getData(list, IdentifierProvider.class);
    }

    void subscribe(UI ui, SerializableConsumer<DataChangeEvent<T>> listener) {
        unsubscribe();
        subscription = provider.addDataProviderListener(event -> {
            VaadinSession session = ui.getSession();
            if (session != null && session.hasLock()) {
                listener.accept(event);
            } else if (session != null) {
                // A provider that sessions share calls from any of their threads.
                var unused = ui.access(() -> listener.accept(event));
            }
        });
    }

    void unsubscribe() {
        if (subscription != null) {
            subscription.remove();
            subscription = null;
        }
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    private static <T> List<T> fetch(DataProvider<T, ?> from, Query query) {
        // One more than the limit shows that it is passed, without a backend loading all that it has.
        int limit = from.isInMemory() ? Integer.MAX_VALUE : Checklist.MAX_ROWS + 1;
        Query limited = new Query(
                0,
                limit,
                query.getSortOrders(),
                query.getInMemorySorting(),
                query.getFilter().orElse(null));
        try (Stream<T> stream = from.fetch(limited)) {
            return stream.toList();
        }
    }

    private static <T> List<T> checked(List<T> fetched, IdentifierProvider<T> identifier) {
        RowIndex.checkSize(fetched.size());
        Set<Object> ids = new HashSet<>();
        for (T item : fetched) {
            Object id = identifier.apply(Objects.requireNonNull(item, "A Checklist cannot hold a null item"));
            if (!ids.add(id)) {
                throw new IllegalArgumentException("Two items of a Checklist have the identifier " + id
                        + ". Remove one, or give the list an identifier that tells them apart.");
            }
        }
        return fetched;
    }
}
