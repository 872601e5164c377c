package org.vaadin.addons.formwork.bridge;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.shared.Registration;
import com.vaadin.flow.signals.Signal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.internal.BuildStamp;
import org.vaadin.addons.formwork.internal.SessionLock;
import tools.jackson.databind.JsonNode;

/**
 * A typed value that a component shares with its web component, where the browser's {@code SyncedState} of the same
 * name is its counterpart.
 *
 * <p>The server has the last word. An edit that is malformed, that the validator refuses, or that reaches a disabled
 * or read-only component leaves the value as it was and puts it back on screen. When an edit and {@link #set} cross on
 * the wire, the edit is applied last on both sides.
 *
 * <p>The session stores the value's JSON, so the value need not be {@code Serializable}, but the serializer must be able
 * to read it back. Treat values as immutable: a
 * change made inside one reaches the browser only when you set it again.
 *
 * @param <T> the type of the value
 */
public final class SyncedState<T extends @Nullable Object> implements Signal<T> {
    private static final long serialVersionUID = 2L;

    @SuppressWarnings("unused") // It acts when a session is read.
    private final BuildStamp build = BuildStamp.CURRENT;

    private final Component owner;
    private final Serializer<T> serializer;
    private final Channel channel;
    private final List<SerializableConsumer<Change<T>>> listeners = new ArrayList<>(1);
    private @Nullable SerializablePredicate<T> validator;
    private @Nullable Reducer<T, ?> reducer;
    private @Nullable Changes changes;
    private boolean nullAllowed;
    private String json;
    private transient @Nullable T value;

    /**
     * A change of the value.
     *
     * @param oldValue the value before, or null if a restored session could not read that
     * @param value the value after
     * @param fromClient whether the browser made the change
     * @param <T> the type of the value
     */
    public record Change<T extends @Nullable Object>(T oldValue, T value, boolean fromClient) {}

    private SyncedState(Component owner, String name, Serializer<T> serializer, T initial, boolean editable) {
        SessionLock.require(owner, "Creating a SyncedState");
        this.owner = owner;
        this.serializer = serializer;
        this.json = Json.shared(write(initial));
        this.value = initial;
        this.channel = new Channel(owner, name, new Endpoint(), editable);
    }

    /**
     * A value that both the server and the browser can change.
     *
     * @throws IllegalStateException if the owner already has a state of this name
     */
    public static <T extends @Nullable Object> SyncedState<T> twoWay(
            Component owner, String name, Serializer<T> serializer, T initial) {
        return new SyncedState<>(owner, name, serializer, initial, true);
    }

    /**
     * A value that only the server can change.
     *
     * @throws IllegalStateException if the owner already has a state of this name
     */
    public static <T extends @Nullable Object> SyncedState<T> oneWay(
            Component owner, String name, Serializer<T> serializer, T initial) {
        return new SyncedState<>(owner, name, serializer, initial, false);
    }

    /** Reads the value inside an effect, which then runs again on each change. Elsewhere, use {@link #peek}. */
    @Override
    public T get() {
        if (changes == null) {
            changes = new Changes();
        }
        changes.track();
        return peek();
    }

    /** Reads the value. */
    @Override
    @SuppressWarnings("NullAway") // Null only where T allows it: a stored null was set as a T.
    public T peek() {
        if (value == null) {
            value = serializer.deserializeStored(Json.parse(json));
        }
        return value;
    }

    /**
     * Changes the value and sends it to the browser. Listeners hear of it unless its JSON is the same as before. It
     * takes effect at once, also inside a signal transaction, and also if the old value cannot be read after a restore.
     *
     * @throws SerializerException if the value cannot be serialized, which leaves the old one in place
     * @throws IllegalStateException if this thread does not hold the session's lock
     */
    public void set(T newValue) {
        SessionLock.require(owner, "SyncedState.set");
        change(newValue, false);
    }

    /** Listens to changes from either side. */
    public Registration addChangeListener(SerializableConsumer<Change<T>> listener) {
        return Registration.addAndRemove(listeners, Objects.requireNonNull(listener));
    }

    /** Sets whether the browser may set null. The default is false. */
    public void setNullAllowed(boolean nullAllowed) {
        this.nullAllowed = nullAllowed;
    }

    /** Decides which values the browser may set, and is never given null. By default any that can be read is allowed. */
    public void setValidator(@Nullable SerializablePredicate<T> validator) {
        this.validator = validator;
    }

    /**
     * Has the browser send small edits in place of whole values. The reducer makes the next value from the current one
     * and an edit, as its twin in the browser does, and throws {@code IllegalArgumentException} to refuse it.
     */
    public <E> void setReducer(Serializer<E> edits, SerializableBiFunction<T, E, T> reducer) {
        this.reducer = new Reducer<>(edits, reducer);
    }

    /**
     * Internal, for SessionCheck: whether the stored JSON gives a value that is written the same again.
     *
     * @hidden
     */
    public boolean readsBackWhole() {
        // The order of a set's items may differ.
        return Arrays.equals(
                json.chars().sorted().toArray(), write(peek()).chars().sorted().toArray());
    }

    @Override
    public String toString() {
        return "SyncedState \"" + channel.name() + "\" of " + owner.getClass().getName();
    }

    private String write(T any) {
        // Without the detour through a tree, where the serializer allows it.
        return serializer instanceof JacksonSerializer<?> direct
                ? direct.write(any)
                : serializer.serialize(any).toString();
    }

    private void change(T newValue, boolean fromClient) {
        String newJson = write(newValue);
        if (newJson.equals(json)) {
            value = newValue;
            return;
        }
        T oldValue = peekOrNull();
        Runnable store = () -> {
            value = newValue;
            json = fromClient ? newJson : Json.shared(newJson);
            if (!fromClient) {
                channel.publish();
            }
        };
        if (changes == null) {
            store.run();
        } else {
            changes.announce(store);
        }
        Change<T> change = new Change<>(oldValue, newValue, fromClient);
        List.copyOf(listeners).forEach(listener -> listener.accept(change));
    }

    @SuppressWarnings("NullAway") // As Change documents.
    private T peekOrNull() {
        try {
            return peek();
        } catch (SerializerException unreadable) {
            return null;
        }
    }

    private record Reducer<T extends @Nullable Object, E>(Serializer<E> edits, SerializableBiFunction<T, E, T> function)
            implements Serializable {
        T apply(T current, JsonNode json) {
            E edit = edits.deserialize(json);
            if (edit == null) {
                throw new IllegalArgumentException("null is not allowed");
            }
            return function.apply(current, edit);
        }
    }

    private final class Endpoint implements Channel.Endpoint {
        private static final long serialVersionUID = 1L;

        @Override
        public String json() {
            return json;
        }

        @Override
        @SuppressWarnings("NullAway") // Null passes only where the application has allowed it.
        public Runnable check(JsonNode edit) {
            T next = reducer == null ? serializer.deserialize(edit) : reducer.apply(peek(), edit);
            if (next == null ? !nullAllowed : validator != null && !validator.test(next)) {
                throw new IllegalArgumentException("The value is not allowed");
            }
            // Reading can change a value, such as by filling in a default. The browser must then see the result.
            boolean altered = reducer == null && !Json.same(serializer.serialize(next), edit);
            return () -> {
                try {
                    change(next, true);
                } finally {
                    if (altered) {
                        channel.publish();
                    }
                }
            };
        }
    }
}
