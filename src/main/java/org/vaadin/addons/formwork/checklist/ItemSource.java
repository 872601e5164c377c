package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.data.provider.DataProviderWrapper;
import com.vaadin.flow.data.provider.DataViewUtils;
import com.vaadin.flow.data.provider.IdentifierProvider;
import com.vaadin.flow.data.provider.InMemoryDataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A checklist's data provider, and the items last fetched from it. */
final class ItemSource<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Component list;
    private DataProvider<T, ?> provider = DataProvider.ofCollection(new ArrayList<>());
    private Fetched<T> fetched = Fetched.flat(List.of());
    /** Applied in one pass, as an application may refresh every item in turn. */
    private final List<T> refreshed = new ArrayList<>();
    /** The identity under which the items were found to be distinct. */
    private @Nullable Identity<T> checkedUnder;

    private @Nullable Registration subscription;

    ItemSource(Component list) {
        this.list = list;
    }

    DataProvider<T, ?> provider() {
        return provider;
    }

    Identity<T> identity() {
        return identityOf(provider);
    }

    @SuppressWarnings("unchecked")
    private Identity<T> identityOf(DataProvider<T, ?> any) {
        return new Identity<>(any, ComponentUtil.getData(list, IdentifierProvider.class));
    }

    /** The items, or an exception if they cannot be told apart. */
    Fetched<T> items() {
        Identity<T> identity = identity();
        if (!identity.equals(checkedUnder)) {
            fetched.checkIdentifiers(identity);
            checkedUnder = identity;
        }
        if (!refreshed.isEmpty()) {
            Lookup lookup = new Lookup(fetched.items(), identity);
            List<T> items = new ArrayList<>(fetched.items());
            for (T fresh : refreshed) {
                int position = lookup.find(fresh);
                if (position >= 0) {
                    items.set(position, fresh);
                }
            }
            refreshed.clear();
            fetched = new Fetched<>(items, fetched.sizes(), fetched.hidden());
        }
        return fetched;
    }

    int count() {
        return fetched.items().size() - fetched.hidden().cardinality();
    }

    /** Leaves everything as it was if the new items are refused. */
    void setProvider(DataProvider<T, ?> next) {
        fetch(identityOf(next), new Query<>());
        provider = next;
        DataViewUtils.removeComponentFilterAndSortComparator(list);
    }

    void refresh() {
        fetch(identity(), DataViewUtils.getQuery(list));
    }

    private void fetch(Identity<T> identity, Query<?, ?> query) {
        Fetched<T> next = Fetched.from(identity, query);
        boolean checks =
                next.items().isEmpty() || !mayGetIdentifier(next.items().getFirst(), identity);
        if (checks) {
            next.checkIdentifiers(identity);
        }
        checkedUnder = checks ? identity : null;
        fetched = next;
        refreshed.clear();
    }

    /** An identifier provider is set on the view that setItems returns, so until then equal beans are no error. */
    @SuppressWarnings("ReferenceEquality") // The default identifier is the item itself.
    private static <T> boolean mayGetIdentifier(T item, Identity<T> identity) {
        return !RowTexts.isScalar(item) && identity.idOf(item) == item;
    }

    void replace(T fresh) {
        refreshed.add(fresh);
    }

    /** Tells whether an item that was not fetched is only hidden by a filter. */
    @SuppressWarnings("unchecked")
    Predicate<T> filteredOut() {
        DataProvider<T, ?> inner =
                provider instanceof Unfiltered<?> wrapper ? ((Unfiltered<T>) wrapper).inner() : provider;
        Predicate<T> filter =
                inner instanceof InMemoryDataProvider<?> any ? ((InMemoryDataProvider<T>) any).getFilter() : null;
        if (inner instanceof ListDataProvider<?> all
                && (filter != null || DataViewUtils.getComponentFilter(list).isPresent())) {
            return new Lookup(new ArrayList<>(all.getItems()), identity())::contains;
        }
        // A tree's hidden nodes are among those fetched.
        return filter == null || fetched.sizes() != null ? item -> false : filter.negate();
    }

    void subscribe(DataProviderListener<T> listener) {
        unsubscribe();
        subscription = provider.addDataProviderListener(listener);
    }

    void unsubscribe() {
        if (subscription != null) {
            subscription.remove();
            subscription = null;
        }
    }

    /** An in-memory provider as one that takes no filter with its queries. It still applies its own. */
    static final class Unfiltered<T> extends DataProviderWrapper<T, Void, SerializablePredicate<T>> {
        private static final long serialVersionUID = 1L;

        Unfiltered(InMemoryDataProvider<T> provider) {
            super(provider);
        }

        InMemoryDataProvider<T> inner() {
            return (InMemoryDataProvider<T>) dataProvider;
        }

        @Override
        protected SerializablePredicate<T> getFilter(Query<T, Void> query) {
            SerializablePredicate<T> own = inner().getFilter();
            return own == null ? new RowTexts.Always<>() : own;
        }
    }
}
