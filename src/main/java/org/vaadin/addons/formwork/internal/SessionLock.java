package org.vaadin.addons.formwork.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;

/** Catches use of a component's state from a thread that does not hold its session. */
public final class SessionLock {
    private SessionLock() {}

    /** Throws unless the owner is detached or this thread holds its session's lock. */
    public static void require(Component owner, String operation) {
        if (owner.getUI()
                .map(UI::getSession)
                .filter(session -> !session.hasLock())
                .isPresent()) {
            throw new IllegalStateException(
                    operation + " was called without the session lock. Call it inside ui.access(() -> ...).");
        }
    }
}
