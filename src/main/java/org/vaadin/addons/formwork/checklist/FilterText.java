package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.dom.DomEventListener;
import com.vaadin.flow.dom.DomListenerRegistration;
import org.vaadin.addons.formwork.bridge.internal.Wire;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire;

/** The text in the filter field. It is no SyncedState, since the user of a read-only list can change it too. */
final class FilterText<T> implements DomEventListener {
    private static final long serialVersionUID = 1L;
    private static final int TYPING_PAUSE_MS = 300;
    /** Flow sends a delayed event ahead of any other. Its timer keeps the element in memory, so it cannot be long. */
    private static final int WITH_NEXT_EVENT_MS = 5000;

    private final Checklist<T> list;
    private final DomListenerRegistration reports;
    private String text = "";
    private boolean typed;
    /** Counts the texts sent, so that a report from before the last one is passed over. */
    private int serial;

    private transient boolean announcing;

    FilterText(Checklist<T> list) {
        this.list = list;
        reports = list.getElement()
                .addEventListener(ChecklistWire.FILTER_EVENT, this)
                .addEventData(Wire.DETAIL)
                .debounce(WITH_NEXT_EVENT_MS);
    }

    String get() {
        return text;
    }

    void set(String next) {
        if (next.length() > ChecklistWire.MAX_FILTER_LENGTH) {
            throw new IllegalArgumentException("A filter text has at most 1,000 characters, not " + next.length());
        }
        // An echo from a listener must not undo what the user has typed since.
        if (!announcing || !next.equals(text)) {
            list.getElement().setProperty(ChecklistWire.FILTER_PROPERTY, ++serial + ":" + next);
            change(next, false);
        }
    }

    void reportPromptly() {
        reports.debounce(TYPING_PAUSE_MS);
    }

    /** A new element starts without what was typed into the old one. */
    void reattached() {
        if (typed || list.isFilterVisible()) {
            set(typed ? "" : text);
        }
    }

    @Override
    public void handleEvent(DomEvent event) {
        String report = event.getEventData().path(Wire.DETAIL).asString("");
        String prefix = serial + ":";
        if (report.startsWith(prefix) && report.length() - prefix.length() <= ChecklistWire.MAX_FILTER_LENGTH) {
            change(report.substring(prefix.length()), true);
        }
    }

    private void change(String next, boolean fromClient) {
        typed = fromClient;
        if (!next.equals(text)) {
            text = next;
            announcing = true;
            try {
                ComponentUtil.fireEvent(list, new FilterTextChangeEvent<>(list, next, fromClient));
            } finally {
                announcing = false;
            }
        }
    }
}
