package org.vaadin.addons.formwork.testing;

import com.vaadin.browserless.ComponentTester;
import com.vaadin.flow.component.ComponentUtil;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.bridge.internal.Wire;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.internal.Elements;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * What the testers of all fields share. They send the messages that a browser would, so events are from the client
 * and the server's checks apply. An action that a user could not take throws {@code IllegalStateException}.
 *
 * @param <C> the field's type
 */
public abstract class FieldTester<C extends FormField<?, ?>> extends ComponentTester<C> {

    FieldTester(C field) {
        super(field);
    }

    /** The error that the user sees, or null. */
    public @Nullable String getError() {
        return getComponent().isInvalid() ? getComponent().getErrorMessage() : null;
    }

    @Override
    public boolean isUsable() {
        return super.isUsable()
                && !getComponent().isReadOnly()
                && Elements.isEnabled(getComponent().getElement());
    }

    @Override
    protected void notUsableReasons(Consumer<String> reasons) {
        super.notUsableReasons(reasons);
        if (getComponent().isReadOnly()) {
            reasons.accept("read only");
        }
        if (getComponent().isEnabled() && !Elements.isEnabled(getComponent().getElement())) {
            reasons.accept("in a disabled fieldset");
        }
    }

    /** Reads a synced state as the browser would see it. */
    <S> S read(String name, Serializer<S> serializer) {
        awaitScreen();
        // Accepted edits are not echoed, so a snapshot has to be asked for.
        post(name, "");
        String snapshot = getComponent().getElement().getProperty(Wire.snapshotProperty(name));
        return parse(snapshot.split(":", 3)[2], serializer);
    }

    <S> S readProperty(String name, Serializer<S> serializer) {
        awaitScreen();
        return parse(getComponent().getElement().getProperty(name), serializer);
    }

    private void awaitScreen() {
        if (!getComponent().isAttached() || !ComponentUtil.isEffectivelyVisible(getComponent())) {
            throw new IllegalStateException(getComponent().getClass().getSimpleName() + " is not on screen");
        }
        roundTrip();
    }

    private static <S> S parse(String json, Serializer<S> serializer) {
        return Objects.requireNonNull(
                serializer.deserializeStored(JsonMapper.shared().readTree(json)));
    }

    <E extends @Nullable Object> void send(Serializer<E> serializer, E edit) {
        ensureComponentIsUsable();
        post("value", serializer.serialize(edit).toString());
        roundTrip();
    }

    private void post(String name, String json) {
        int number = getComponent().getElement().getProperty(Wire.ackProperty(name), 0) + 1;
        fire(Wire.editEvent(name), number + ":" + json);
    }

    void fire(String event, String detail) {
        fireDomEvent(event, JsonNodeFactory.instance.objectNode().put(Wire.DETAIL, detail));
    }

    void requireUsable() {
        ensureComponentIsUsable();
    }
}
