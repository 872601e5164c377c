package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.shared.SelectionPreservationMode;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataChangeEvent.DataRefreshEvent;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.data.provider.IdentifierProviderChangeEvent;
import com.vaadin.flow.data.provider.ItemCountChangeEvent;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.server.VaadinSession;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.internal.Elements;
import org.vaadin.addons.formwork.internal.FlowInternals;
import org.vaadin.addons.formwork.internal.Unstored;

/** Decides when a checklist fetches, and gathers a request's changes into one event and one update of the screen. */
final class Lifecycle<T> implements ComponentEventListener<ComponentEvent<?>> {
    private static final long serialVersionUID = 1L;

    final Screen<T> screen;
    final Branches branches;
    final FilterText<T> filter;

    private final Checklist<T> list;
    private final ChecklistModel<T> model;
    private boolean scheduled;
    private boolean scheduledOffstage;
    /** Whether the list fetched earlier in this request, while it was not attached. */
    private boolean justFetched;

    private int itemCount = -1;

    @SuppressWarnings({"unchecked", "rawtypes"})
    Lifecycle(Checklist<T> list, ChecklistModel<T> model) {
        this.list = list;
        this.model = model;
        screen = new Screen<>(list, model);
        branches = new Branches(list.getElement(), model);
        filter = new FilterText<>(list);
        for (Class type : List.of(AttachEvent.class, DetachEvent.class, IdentifierProviderChangeEvent.class)) {
            ComponentUtil.addListener(list, type, (ComponentEventListener) this);
        }
    }

    @Override
    public void onComponentEvent(ComponentEvent<?> event) {
        switch (event) {
            case AttachEvent attach -> attached(attach);
            case DetachEvent detach -> detached(detach.getUI());
            default -> rowsChanged();
        }
    }

    private void attached(AttachEvent event) {
        model.source.subscribe(new Subscriber<>(this, event.getUI()));
        scheduled = false;
        catchUp();
        justFetched = false;
        branches.attached();
        if (!FlowInternals.isResyncing(event.getUI())) {
            screen.content.invalidate();
        }
        if (itemCount >= 0) {
            filter.reattached();
        }
    }

    private void detached(UI ui) {
        model.source.unsubscribe();
        if (scheduled) {
            scheduleOffstage(ui);
        }
    }

    /** A detached list hears neither its provider nor its placed rows, so it has to look. */
    void catchUp() {
        if (!justFetched || model.source.provider().isInMemory()) {
            model.source.refresh();
        }
        rowsChanged();
    }

    void setProvider(DataProvider<T, ?> provider) {
        model.source.setProvider(provider);
        list.getUI().ifPresent(ui -> model.source.subscribe(new Subscriber<>(this, ui)));
        itemsReplaced();
    }

    /** A detached list does not listen to its provider, so its own data views tell it what they did. */
    void viewChanged(@Nullable T refreshedItem) {
        if (!list.isAttached()) {
            DataProvider<T, ?> provider = model.source.provider();
            dataChanged(
                    refreshedItem == null
                            ? new DataChangeEvent<>(provider)
                            : new DataRefreshEvent<>(provider, refreshedItem));
        }
    }

    private void dataChanged(DataChangeEvent<T> event) {
        if (event instanceof DataRefreshEvent<T> refresh && !(refresh.isRefreshChildren() && list.isTree())) {
            model.itemRefreshed(refresh.getItem());
            schedule();
        } else {
            model.source.refresh();
            itemsReplaced();
        }
    }

    private void itemsReplaced() {
        justFetched = !list.isAttached();
        screen.content.invalidate();
        model.itemsReplaced();
        schedule();
        if (model.preservation == SelectionPreservationMode.DISCARD) {
            list.discardValue();
        }
    }

    void rowsChanged() {
        model.rowsChanged();
        schedule();
    }

    void ticksChanged() {
        screen.ticksChanged();
        schedule();
    }

    void schedule() {
        if (!list.isAttached()) {
            scheduleOffstage(UI.getCurrent());
        } else if (!scheduled) {
            scheduled = true;
            Elements.beforeResponse(list.getElement(), new EndOfRequest<>(this, true));
        }
    }

    /** A list in a closed dialog or on an unopened tab has no response of its own, but its bean is in use. */
    private void scheduleOffstage(@Nullable UI ui) {
        if (!scheduledOffstage && ui != null && isLocked(ui)) {
            scheduledOffstage = true;
            Elements.beforeResponse(ui.getElement(), new EndOfRequest<>(this, false));
        }
    }

    private void endRequest(boolean attached) {
        if (!attached) {
            scheduledOffstage = false;
            justFetched = false;
            if (model.isAhead()) {
                // The item may be in a ChecklistItem that was added unheard.
                model.rowsChanged();
            }
            list.settleValue();
            return;
        }
        scheduled = false;
        list.settleValue();
        screen.update();
        branches.update();
        if (itemCount != model.source.count()) {
            itemCount = model.source.count();
            ComponentUtil.fireEvent(list, new ItemCountChangeEvent<>(list, itemCount, false));
        }
    }

    private static boolean isLocked(UI ui) {
        VaadinSession session = ui.getSession();
        return session != null && session.hasLock();
    }

    private record EndOfRequest<T>(Lifecycle<T> owner, boolean attached) implements SerializableRunnable {
        @Override
        public void run() {
            owner.endRequest(attached);
        }
    }

    private record Subscriber<T>(Lifecycle<T> owner, UI ui) implements DataProviderListener<T> {
        @Override
        public void onDataChange(DataChangeEvent<T> event) {
            if (isLocked(ui)) {
                owner.dataChanged(event);
            } else if (ui.getSession() != null) {
                // A provider that sessions share calls from any of their threads.
                var unused = ui.access(new Unstored(() -> owner.dataChanged(event)));
            }
        }
    }
}
