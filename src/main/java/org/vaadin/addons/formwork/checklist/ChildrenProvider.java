package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.data.provider.hierarchy.AbstractBackEndHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.function.ValueProvider;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tree given by its roots and a function. Unlike Flow's TreeData, it takes equal nodes, and asks again on a refresh. */
final class ChildrenProvider<T> extends AbstractBackEndHierarchicalDataProvider<T, Void> {
    private static final long serialVersionUID = 1L;

    private final Collection<T> roots;
    private final ValueProvider<T, ? extends @Nullable Collection<T>> children;

    ChildrenProvider(Collection<T> roots, ValueProvider<T, ? extends @Nullable Collection<T>> children) {
        this.roots = Objects.requireNonNull(roots, "The roots cannot be null");
        this.children = Objects.requireNonNull(children, "The children provider cannot be null");
    }

    Collection<T> childrenOf(@Nullable T parent) {
        Collection<T> found = parent == null ? roots : children.apply(parent);
        return found == null ? List.of() : found;
    }

    @Override
    public int getChildCount(HierarchicalQuery<T, Void> query) {
        return childrenOf(query.getParent()).size();
    }

    @Override
    public boolean hasChildren(T item) {
        return !childrenOf(item).isEmpty();
    }

    @Override
    protected Stream<T> fetchChildrenFromBackEnd(HierarchicalQuery<T, Void> query) {
        return childrenOf(query.getParent()).stream().skip(query.getOffset()).limit(query.getLimit());
    }
}
