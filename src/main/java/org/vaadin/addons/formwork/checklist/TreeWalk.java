package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.data.provider.hierarchy.HierarchicalData;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider.HierarchyFormat;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.data.provider.hierarchy.InMemoryHierarchicalDataProvider;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fetches a whole tree, once. */
final class TreeWalk<T> {
    private static final int MAX_DEPTH = 100;

    private final HierarchicalDataProvider<T, ?> provider;
    private final Identity<T> identity;
    private final List<T> items = new ArrayList<>();
    private final List<Integer> depths = new ArrayList<>();
    private final BitSet hidden = new BitSet();
    private final List<T> path = new ArrayList<>();

    TreeWalk(HierarchicalDataProvider<T, ?> provider, Identity<T> identity) {
        this.provider = provider;
        this.identity = identity;
    }

    Fetched<T> all() {
        if (provider.getHierarchyFormat() == HierarchyFormat.FLATTENED
                && !(provider instanceof InMemoryHierarchicalDataProvider)) {
            addFlattened();
        } else {
            addBelow(null, false);
        }
        int[] sizes = new int[items.size()];
        for (int node = sizes.length - 1; node >= 0; node--) {
            int end = node + 1;
            while (end < sizes.length && depths.get(end) > depths.get(node)) {
                end += sizes[end] + 1;
            }
            sizes[node] = end - node - 1;
        }
        return new Fetched<>(items, sizes, hidden);
    }

    private void addBelow(@Nullable T parent, boolean parentHidden) {
        List<T> shown = parentHidden ? List.of() : childrenOf(parent);
        shown.forEach(child -> add(child, false));
        if (provider instanceof InMemoryHierarchicalDataProvider<?, ?> inMemory && inMemory.getFilter() != null) {
            @SuppressWarnings("unchecked")
            HierarchicalData<T> data = (HierarchicalData<T>) inMemory.getHierarchicalData();
            Lookup among = new Lookup(shown, identity);
            data.getChildren(parent).stream()
                    .filter(child -> !among.contains(child))
                    .forEach(child -> add(child, true));
        }
    }

    private void add(T node, boolean isHidden) {
        hidden.set(items.size(), isHidden);
        items.add(Fetched.notNull(node));
        depths.add(path.size());
        path.add(node);
        // By depth, because the identifier that would show a cycle sooner may be set only after the items.
        if (path.size() > MAX_DEPTH || items.size() > Checklist.MAX_ROWS) {
            refuseCycle();
            Fetched.checkSize(items.size());
            throw tooDeep();
        }
        addBelow(node, isHidden);
        path.removeLast();
    }

    @SuppressWarnings("unchecked")
    private List<T> childrenOf(@Nullable T parent) {
        if (provider instanceof ChildrenProvider<?>) {
            // Asked once for each node, and not for a count and a page as well.
            return new ArrayList<>(((ChildrenProvider<T>) provider).childrenOf(parent));
        }
        return parent == null || provider.hasChildren(parent) ? fetch(parent, Set.of()) : List.of();
    }

    /** Such a provider gives the nodes below those that are said to be expanded, so each round reaches a level more. */
    private void addFlattened() {
        Set<Object> expanded = new HashSet<>();
        for (int depth = 0; depth < MAX_DEPTH; depth++) {
            List<T> nodes = fetch(null, Set.copyOf(expanded));
            if (!expanded.addAll(nodes.stream()
                    .filter(provider::hasChildren)
                    .map(provider::getId)
                    .toList())) {
                items.addAll(nodes);
                nodes.forEach(node -> depths.add(provider.getDepth(node)));
                return;
            }
        }
        throw tooDeep();
    }

    private List<T> fetch(@Nullable T parent, Set<Object> expanded) {
        return Fetched.pages(
                identity,
                (offset, limit) -> new HierarchicalQuery<>(offset, limit, List.of(), null, null, expanded, parent));
    }

    private void refuseCycle() {
        List<Object> ids = path.stream().map(identity::idOf).toList();
        for (int depth = 0; depth < ids.size(); depth++) {
            int first = ids.indexOf(ids.get(depth));
            if (first < depth) {
                throw new IllegalArgumentException("The tree of a Checklist has a cycle: "
                        + path.subList(first, depth + 1) + ". A node cannot be below itself.");
            }
        }
    }

    private static IllegalArgumentException tooDeep() {
        return new IllegalArgumentException(
                "The tree of a Checklist is more than " + MAX_DEPTH + " levels deep, or has a cycle.");
    }
}
