package org.vaadin.addons.formwork.bridge;

import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.local.ValueSignal;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A signal that holds a live object which is not {@code Serializable}. The session stores only its data.
 *
 * <p>The object is built on the first read: from the initial data, or from the stored data once the session has been
 * restored. Like a {@code ValueSignal}, it belongs to one session.
 *
 * @param <T> the type of the live object
 * @param <S> the type of its data, which must be {@code Serializable}
 */
public final class SerializerSignal<T, S extends @Nullable Object> implements Signal<T> {
    private static final long serialVersionUID = 1L;

    private final SerializableFunction<S, T> deserialize;
    private final @Nullable SerializableFunction<T, S> serialize;
    private final @Nullable Follower<T, ?> follower;
    private final ValueSignal<Integer> changes = new ValueSignal<>(0);
    private @Nullable S data;
    private transient @Nullable T live;

    private SerializerSignal(Builder<T, S> builder) {
        deserialize = builder.deserialize;
        serialize = builder.serialize;
        follower = builder.follower == null ? null : builder.follower.copy();
        data = builder.initial;
    }

    /** Starts a signal from the function that builds the live object out of its data. */
    public static <T, S extends @Nullable Object> Builder<T, S> builder(SerializableFunction<S, T> deserialize) {
        return new Builder<>(Objects.requireNonNull(deserialize));
    }

    /** Reads the object inside an effect, which then runs again on each change. Elsewhere, use {@link #peek}. */
    @Override
    @SuppressWarnings("NullAway") // The data is null only if no initial data was given, as Builder.initial says.
    public T get() {
        changes.get();
        if (live == null) {
            live = Objects.requireNonNull(
                    Signal.untracked(() -> deserialize.apply(data)), "deserialize must not return null");
            if (follower != null) {
                follower.start();
            }
        } else if (follower != null) {
            live = follower.follow(live);
        }
        return live;
    }

    /** Replaces the object and notifies. */
    public void set(T value) {
        live = Objects.requireNonNull(value);
        if (follower != null) {
            follower.restart();
        }
        changes.update(count -> count + 1);
    }

    /** Changes the object in place and notifies. */
    public void modify(Consumer<T> modifier) {
        modifier.accept(peek());
        changes.update(count -> count + 1);
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        if (live != null && serialize != null) {
            data = serialize.apply(peek());
        }
        out.defaultWriteObject();
    }

    /** Updates on read, as Flow's computed signals do, so it needs no effect that would have to be stopped. */
    private static final class Follower<T, V extends @Nullable Object> implements Serializable {
        private static final long serialVersionUID = 1L;

        private final Signal<V> source;
        private final SerializableBiFunction<T, V, T> update;
        private transient @Nullable V seen;

        Follower(Signal<V> source, SerializableBiFunction<T, V, T> update) {
            this.source = source;
            this.update = update;
        }

        Follower<T, V> copy() {
            return new Follower<>(source, update);
        }

        void start() {
            seen = source.get();
        }

        void restart() {
            seen = source.peek();
        }

        T follow(T object) {
            V current = source.get();
            if (Objects.equals(current, seen)) {
                return object;
            }
            T updated = Objects.requireNonNull(
                    Signal.untracked(() -> update.apply(object, current)), "update must not return null");
            seen = current;
            return updated;
        }
    }

    /**
     * Configures a {@link SerializerSignal}.
     *
     * @param <T> the type of the live object
     * @param <S> the type of its data
     */
    public static final class Builder<T, S extends @Nullable Object> {
        private final SerializableFunction<S, T> deserialize;
        private @Nullable S initial;
        private @Nullable SerializableFunction<T, S> serialize;
        private @Nullable Follower<T, ?> follower;

        private Builder(SerializableFunction<S, T> deserialize) {
            this.deserialize = deserialize;
        }

        /** The data that the object is first built from. The default is null. */
        public Builder<T, S> initial(S data) {
            if (data != null && !(data instanceof Serializable)) {
                throw new IllegalArgumentException("The session stores the data, but "
                        + data.getClass().getName() + " is not Serializable. Use a type that is.");
            }
            initial = data;
            return this;
        }

        /** Gives the data that the session stores. Without it, a restored signal starts from the initial data. */
        public Builder<T, S> serialize(SerializableFunction<T, S> serialize) {
            this.serialize = Objects.requireNonNull(serialize);
            return this;
        }

        /**
         * Follows a source signal. A read that finds a new source value calls the function, which returns the same
         * object or another; effects run again either way. The read that builds the object does not call it,
         * also after a restore, so an object that must reflect the source from the start reads it in deserialize.
         */
        public <V extends @Nullable Object> Builder<T, S> update(
                Signal<V> source, SerializableBiFunction<T, V, T> update) {
            follower = new Follower<>(Objects.requireNonNull(source), Objects.requireNonNull(update));
            return this;
        }

        /** Creates the signal. None of the functions runs yet. */
        public SerializerSignal<T, S> build() {
            return new SerializerSignal<>(this);
        }
    }
}
