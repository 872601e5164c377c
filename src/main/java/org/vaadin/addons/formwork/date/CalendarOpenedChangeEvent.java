package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;

/** A field's pop-up calendar has opened or closed. */
public class CalendarOpenedChangeEvent extends ComponentEvent<Component> {
    private static final long serialVersionUID = 1L;

    private final boolean opened;

    CalendarOpenedChangeEvent(Component field, boolean fromClient, boolean opened) {
        super(field, fromClient);
        this.opened = opened;
    }

    /** Whether the calendar is now open. */
    public boolean isOpened() {
        return opened;
    }
}
