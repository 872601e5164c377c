package org.vaadin.addons.formwork.bridge;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.communication.PushMode;
import tools.jackson.databind.JsonNode;

/** Has the browser call back while work is due, which leaves the UI's own poll interval alone. */
final class Polling implements SerializableConsumer<JsonNode> {
    private static final long serialVersionUID = 1L;
    private static final int FIRST_MS = 100;
    private static final int LAST_MS = 1000;
    private static final int WITH_PUSH_MS = 5000;

    private final Resource<?> resource;
    private final UI ui;
    private int delay = FIRST_MS;

    Polling(Resource<?> resource, UI ui) {
        this.resource = resource;
        this.ui = ui;
    }

    /** With push, the call still serves to wake a restored session, whose worker is gone. */
    void next() {
        boolean pushes = ui.getPushConfiguration().getPushMode() == PushMode.AUTOMATIC;
        ui.getPage()
                .executeJs("return new Promise(resolve => setTimeout(resolve, $0))", pushes ? WITH_PUSH_MS : delay)
                .then(this);
        delay = Math.min(delay * 2, LAST_MS);
    }

    @Override
    public void accept(JsonNode ignored) {
        if (resource.awaits(this)) {
            next();
        }
    }
}
