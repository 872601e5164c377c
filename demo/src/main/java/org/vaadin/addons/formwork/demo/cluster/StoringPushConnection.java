package org.vaadin.addons.formwork.demo.cluster;

import com.vaadin.flow.component.PushConfiguration;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.WrappedHttpSession;
import com.vaadin.flow.server.communication.AtmospherePushConnection;
import com.vaadin.flow.server.communication.PushConnection;
import com.vaadin.flow.server.communication.PushConnectionFactory;
import com.vaadin.flow.shared.communication.PushMode;

/**
 * Stores a snapshot before each push, which passes no filter. A browser that is ahead of the snapshot would ignore the
 * next node's answers, and show values that the server does not have.
 */
final class StoringPushConnection extends AtmospherePushConnection {
    private static final long serialVersionUID = 1L;

    private record Factory() implements PushConnectionFactory {
        @Override
        public PushConnection apply(UI ui) {
            return new StoringPushConnection(ui);
        }
    }

    private StoringPushConnection(UI ui) {
        super(ui);
    }

    static void install(UI ui) {
        PushConfiguration push = ui.getPushConfiguration();
        push.setPushConnectionFactory(new Factory());
        // Replaces a connection that the UI already has.
        PushMode mode = push.getPushMode();
        push.setPushMode(PushMode.DISABLED);
        push.setPushMode(mode);
    }

    @Override
    protected void sendMessage(String message) {
        VaadinSession vaadin = getUI().getSession();
        boolean outdated = vaadin != null
                && vaadin.getSession() instanceof WrappedHttpSession wrapped
                && wrapped.getHttpSession() instanceof SplitSession session
                && !session.store();
        if (!outdated) {
            super.sendMessage(message);
        }
    }
}
