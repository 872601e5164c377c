package org.vaadin.addons.formwork.bridge.internal;

/** The names under which a SyncedState travels, as channel.ts has them. The testers stand in for that file. */
public final class Wire {
    /** The event data that holds a message from the browser. */
    public static final String DETAIL = "event.detail";

    /** The most characters in one message from the browser, or in one form value. */
    public static final int MAX_LENGTH = 2_000_000;

    /** The event whose detail, "reset" or "validate", is a plain form's request to a field. */
    public static final String REQUEST_EVENT = "fw-form";

    private Wire() {}

    /** The property that holds "revision:acknowledged edit:JSON". */
    public static String snapshotProperty(String name) {
        return "sync:" + name;
    }

    /** The property that holds the number of the last edit that the server has dealt with. */
    public static String ackProperty(String name) {
        return "ack:" + name;
    }

    /** The event whose detail is "edit number:JSON". Without JSON it only asks for a snapshot. */
    public static String editEvent(String name) {
        return "fw-sync:" + name;
    }
}
