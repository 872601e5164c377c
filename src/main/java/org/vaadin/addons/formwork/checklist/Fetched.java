package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a provider has. A tree's nodes are listed each before those below it.
 *
 * @param sizes how many nodes are below each, or null if it is no tree
 * @param hidden the nodes that a tree provider's filter hides
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Fetched<T>(List<T> items, int @Nullable [] sizes, BitSet hidden) implements Serializable {

    static <T> Fetched<T> flat(List<T> items) {
        return new Fetched<>(items, null, new BitSet());
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    static <T> Fetched<T> from(Identity<T> identity, Query query) {
        DataProvider<T, ?> provider = identity.provider();
        if (provider instanceof HierarchicalDataProvider<T, ?> tree) {
            return new TreeWalk<>(tree, identity).all();
        }
        return flat(Fetched.<T>pages(
                identity,
                (offset, limit) -> new Query(
                        offset,
                        limit,
                        List.of(),
                        query.getInMemorySorting(),
                        query.getFilter().orElse(null))));
    }

    /** Asks for everything at once, and pages on if the backend has more than it gave. */
    @SuppressWarnings("rawtypes")
    static <T> List<T> pages(Identity<T> identity, BiFunction<Integer, Integer, Query> queryOf) {
        DataProvider<T, ?> provider = identity.provider();
        // One more than the limit shows that it is passed, without a backend loading all that it has.
        Query everything = queryOf.apply(0, Checklist.MAX_ROWS + 1);
        List<T> items = page(provider, everything);
        int pageSize = items.size();
        if (provider.isInMemory() || pageSize == 0) {
            return items;
        }
        int count = countOf(provider, everything);
        if (count < 0) {
            // A backend that ignores paging answers this with more than one item.
            count = page(provider, queryOf.apply(pageSize, 1)).size() == 1 ? Integer.MAX_VALUE : pageSize;
        }
        // Whole pages of one size, for backends that go by page number.
        while (items.size() < count && items.size() % pageSize == 0) {
            List<T> next = page(provider, queryOf.apply(items.size(), pageSize));
            if (next.isEmpty() || identity.idOf(next.getFirst()).equals(identity.idOf(items.getFirst()))) {
                break;
            }
            items.addAll(next);
            checkSize(items.size());
        }
        return items;
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    private static <T> List<T> page(DataProvider<T, ?> provider, Query query) {
        try (Stream<T> stream = provider.fetch(query)) {
            List<T> items = new ArrayList<>();
            stream.forEachOrdered(item -> items.add(notNull(item)));
            checkSize(items.size());
            return items;
        }
    }

    /** -1 for a backend that cannot count, which a list does not demand. */
    @SuppressWarnings({"unchecked", "rawtypes"})
    private static int countOf(DataProvider<?, ?> provider, Query query) {
        try {
            return provider.size(query);
        } catch (RuntimeException cannotCount) {
            return -1;
        }
    }

    static <T> T notNull(T item) {
        return Objects.requireNonNull(item, "A Checklist cannot hold a null item");
    }

    static void checkSize(int rows) {
        if (rows > Checklist.MAX_ROWS) {
            throw new IllegalArgumentException("A Checklist shows at most 100,000 rows, and was given more."
                    + " Narrow the items down first, or use a Grid.");
        }
    }

    void checkIdentifiers(Identity<T> identity) {
        Set<Object> ids = HashSet.newHashSet(items.size());
        for (T item : items) {
            Object id = identity.idOf(item);
            if (id instanceof Identity.Missing) {
                throw new IllegalArgumentException("The item " + item + " has no identifier, which each row of a"
                        + " Checklist needs. Save it first, or give the list another identifier provider.");
            }
            if (!ids.add(id)) {
                throw new IllegalArgumentException("Two items of a Checklist have the identifier " + id
                        + ". Remove one, or give the list an identifier that tells them apart.");
            }
        }
    }
}
