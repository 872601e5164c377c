package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.AbstractField.ComponentValueChangeEvent;
import com.vaadin.flow.component.HasValue.ValueChangeListener;
import com.vaadin.flow.data.selection.MultiSelectionEvent;
import com.vaadin.flow.data.selection.MultiSelectionListener;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Passes value changes on as selection events, whose added and removed items go by identifier. */
record SelectionEvents<T>(ChecklistModel<T> model, MultiSelectionListener<Checklist<T>, T> listener)
        implements ValueChangeListener<ComponentValueChangeEvent<Checklist<T>, Set<T>>> {

    @Override
    public void valueChanged(ComponentValueChangeEvent<Checklist<T>, Set<T>> event) {
        // A bound signal may hold null.
        Set<T> old = Objects.requireNonNullElse(event.getOldValue(), Set.of());
        listener.selectionChange(new Event<>(event.getSource(), model, old, event.isFromClient()));
    }

    private static final class Event<T> extends MultiSelectionEvent<Checklist<T>, T> {
        private static final long serialVersionUID = 1L;

        private final ChecklistModel<T> model;
        /** The value without the read-only wrapper that Flow puts around it. */
        private final Set<T> current;

        Event(Checklist<T> list, ChecklistModel<T> model, Set<T> old, boolean fromClient) {
            super(list, list, old, fromClient);
            this.model = model;
            current = list.getValue();
        }

        @Override
        public Set<T> getAddedSelection() {
            return without(current, getOldValue());
        }

        @Override
        public Set<T> getRemovedSelection() {
            return without(getOldValue(), current);
        }

        private Set<T> without(Set<T> items, Set<T> others) {
            List<T> rest =
                    items.stream().filter(model.memberOf(others).negate()).toList();
            return new ValueSet<>(Selection.unlisted(model.source.identity(), rest));
        }
    }
}
