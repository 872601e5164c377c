package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.Tag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.internal.Elements;

/**
 * A row that you place yourself, at any depth in any layout inside a {@link Checklist}. It adds its item to the list,
 * or shows an item of the list's data here in place of among the data rows. Components added to it appear below its
 * label.
 *
 * @param <T> the list's item type
 */
@Tag("fw-checklist-item")
public class ChecklistItem<T> extends Component implements HasComponents {
    private static final long serialVersionUID = 1L;

    private final T item;
    private @Nullable String label;
    private @Nullable String description;
    private @Nullable Checklist<?> list;

    /** A row whose label comes from the list's generator. */
    public ChecklistItem(T item) {
        this.item = Objects.requireNonNull(item);
        addAttachListener(Joins.LISTENER);
        addDetachListener(Leaves.LISTENER);
    }

    /** A row with a label of its own. */
    public ChecklistItem(T item, String label) {
        this(item);
        this.label = label;
    }

    /** The item that the list's value holds while this row is ticked. */
    public T getItem() {
        return item;
    }

    /** Sets the label. Null leaves it to the list's generator. */
    public void setLabel(@Nullable String label) {
        this.label = label;
        changed();
    }

    /** The row's own label, or null. */
    public @Nullable String getLabel() {
        return label;
    }

    /** Sets the text below the label. Null leaves it to the list's generator. */
    public void setDescription(@Nullable String description) {
        this.description = description;
        changed();
    }

    /** The row's own description, or null. */
    public @Nullable String getDescription() {
        return description;
    }

    @Override
    public void removeAll() {
        Elements.removeContent(getElement());
    }

    @Override
    public void onEnabledStateChanged(boolean enabled) {
        super.onEnabledStateChanged(enabled);
        changed();
    }

    private void join() {
        list = findAncestor(Checklist.class);
        if (list == null) {
            throw new IllegalStateException("The ChecklistItem for " + item + " must be inside a Checklist.");
        }
        changed();
    }

    private void leave() {
        changed();
        list = null;
    }

    private void changed() {
        if (list != null) {
            list.rowsChanged();
        }
    }

    private enum Joins implements ComponentEventListener<AttachEvent> {
        LISTENER;

        @Override
        public void onComponentEvent(AttachEvent event) {
            ((ChecklistItem<?>) event.getSource()).join();
        }
    }

    private enum Leaves implements ComponentEventListener<DetachEvent> {
        LISTENER;

        @Override
        public void onComponentEvent(DetachEvent event) {
            ((ChecklistItem<?>) event.getSource()).leave();
        }
    }
}
