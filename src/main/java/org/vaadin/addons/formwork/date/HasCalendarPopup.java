package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.shared.Registration;

/** A field that can be picked from a pop-up calendar, as well as typed. A pick is an edit like any other. */
public interface HasCalendarPopup extends HasCalendar {

    /** Sets whether the field has a button that opens the calendar, as Alt+Down then does too. The default is false. */
    default void setCalendarButtonVisible(boolean visible) {
        CalendarModel.change(this, calendar -> calendar.button = visible);
    }

    /** Whether the field has a calendar button. */
    default boolean isCalendarButtonVisible() {
        return CalendarModel.of(this).button;
    }

    /** Opens or closes the calendar, with or without a button. A read-only or disabled field stays closed. */
    default void setCalendarOpened(boolean opened) {
        CalendarModel.of(this).setOpened(opened);
    }

    /** Whether the calendar is open. */
    default boolean isCalendarOpened() {
        return CalendarModel.of(this).opened;
    }

    /** Listens to the calendar's opening and closing. */
    default Registration addCalendarOpenedChangeListener(ComponentEventListener<CalendarOpenedChangeEvent> listener) {
        return ComponentUtil.addListener((Component) this, CalendarOpenedChangeEvent.class, listener);
    }
}
