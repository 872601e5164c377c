package org.vaadin.addons.formwork.bridge;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.dom.DisabledUpdateMode;
import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.dom.DomEventListener;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.vaadin.addons.formwork.bridge.internal.Excerpt;
import org.vaadin.addons.formwork.bridge.internal.Wire;
import org.vaadin.addons.formwork.internal.Elements;
import org.vaadin.addons.formwork.internal.FlowInternals;
import tools.jackson.databind.JsonNode;

/**
 * The server's end of channel.ts. The browser numbers its edits and shows the last snapshot with the unacknowledged
 * edits on top, so an accepted edit is answered by its number alone.
 *
 * <p>JSON travels as a string, because Flow compares property values loosely, rounds numbers and takes an object with
 * a {@code nodeId} for a node.
 */
final class Channel implements DomEventListener, ComponentEventListener<AttachEvent> {
    private static final long serialVersionUID = 1L;
    private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w-]*");
    private static final Pattern EDIT_NUMBER = Pattern.compile("(\\d{1,9}):");

    interface Endpoint extends Serializable {
        String json();

        /** Returns what applies the edit, or throws to refuse it. */
        Runnable check(JsonNode edit);
    }

    private final Component owner;
    private final String name;
    private final Endpoint endpoint;
    private int revision;
    private int acknowledged;
    private boolean warned;

    Channel(Component owner, String name, Endpoint endpoint, boolean editable) {
        this.owner = owner;
        this.name = name;
        this.endpoint = endpoint;
        Element element = owner.getElement();
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" cannot name a SyncedState. Use a letter followed by letters, digits, _ or -.");
        }
        if (element.hasProperty(Wire.snapshotProperty(name))) {
            throw new IllegalStateException(owner.getClass().getName() + " already has a SyncedState named \"" + name
                    + "\". Keep the first in a field and reuse it, or choose another name.");
        }
        publish();
        if (editable) {
            // Flow would drop these edits in silence, and leave them on screen.
            element.addEventListener(Wire.editEvent(name), this)
                    .addEventData(Wire.DETAIL)
                    .setDisabledUpdateMode(DisabledUpdateMode.ALWAYS)
                    .allowInert();
            owner.addAttachListener(this);
        }
    }

    String name() {
        return name;
    }

    /** A new browser element has not seen the edits made since the last snapshot. */
    @Override
    public void onComponentEvent(AttachEvent event) {
        if (acknowledged > 0) {
            publish();
        }
    }

    void publish() {
        owner.getElement()
                .setProperty(
                        Wire.snapshotProperty(name),
                        Json.shared(++revision + ":" + acknowledged + ":" + endpoint.json()));
    }

    @Override
    public void handleEvent(DomEvent event) {
        JsonNode detail = event.getEventData().path(Wire.DETAIL);
        String message = detail.isString() ? detail.stringValue() : "";
        Matcher number = EDIT_NUMBER.matcher(message);
        if (!number.lookingAt()) {
            // No edit, and nothing to answer.
            return;
        }
        int previous = acknowledged;
        acknowledged = Integer.parseInt(number.group(1));
        owner.getElement().setProperty(Wire.ackProperty(name), acknowledged);
        if (number.end() == message.length() || !isEditable()) {
            publish();
            return;
        }
        int revisionBefore = revision;
        Runnable apply;
        try {
            Json.checkLength(message);
            apply = endpoint.check(Json.parse(message.substring(number.end())));
        } catch (IllegalArgumentException e) {
            refuse(String.valueOf(e.getMessage()));
            return;
        } catch (RuntimeException e) {
            publish();
            throw e;
        }
        // A gap means that Flow dropped edits, as it does for a hidden component. And a snapshot that a reducer caused
        // bears this edit's number, but not yet its effect.
        boolean needsSnapshot = acknowledged != previous + 1 || revision != revisionBefore;
        try {
            apply.run();
        } finally {
            if (needsSnapshot) {
                publish();
            }
        }
    }

    private boolean isEditable() {
        return Elements.isEnabled(owner.getElement())
                && !FlowInternals.isInert(owner.getElement())
                && !(owner instanceof HasValue<?, ?> field && field.isReadOnly());
    }

    private void refuse(String reason) {
        publish();
        // One warning tells a developer. More would let a tampered browser flood the log.
        LoggerFactory.getLogger(SyncedState.class)
                .atLevel(warned ? Level.DEBUG : Level.WARN)
                .log(
                        "Refused an edit of \"{}\" on {}: {}",
                        name,
                        owner.getClass().getName(),
                        Excerpt.of(reason, 300).replaceAll("\\p{Cntrl}", " "));
        warned = true;
    }
}
