package org.vaadin.addons.formwork.bridge;

import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.signals.Signal;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.internal.BuildStamp;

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
    private static final long serialVersionUID = 2L;

    @SuppressWarnings("unused") // It acts when a session is read.
    private final BuildStamp build = BuildStamp.CURRENT;

    private final SerializableFunction<S, T> deserialize;
    private final @Nullable SerializableFunction<T, S> serialize;
    private final @Nullable Follower<T> follower;
    private final Changes changes = new Changes();
    private @Nullable S data;
    private transient @Nullable T live;

    private SerializerSignal(Builder<T, S> builder) {
        deserialize = builder.deserialize;
        serialize = builder.serialize;
        follower = builder.follower == null ? null : builder.follower.copy(serialize != null);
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
        changes.track();
        if (live == null) {
            live = Objects.requireNonNull(
                    Signals.untracked(() -> deserialize.apply(data)), "deserialize must not return null");
        }
        if (follower != null) {
            live = follower.follow(live);
        }
        return live;
    }

    /** Replaces the object and notifies. */
    public void set(T value) {
        Objects.requireNonNull(value);
        changes.announce(() -> {
            if (follower != null) {
                follower.skip();
            }
            live = value;
        });
    }

    /** Changes the object in place and notifies. */
    public void modify(Consumer<T> modifier) {
        changes.announce(() -> modifier.accept(Signals.outsideTransaction(this::peek)));
    }

    /** A container may call this without the session's lock, so it reads no signal. A change that is due stays due. */
    private void writeObject(ObjectOutputStream out) throws IOException {
        if (live != null && serialize != null) {
            data = serialize.apply(live);
        }
        out.defaultWriteObject();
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
        private @Nullable Follower<T> follower;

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
         * Follows a source signal. A read that finds it changed, by {@code set} or {@code modify}, calls the function,
         * which returns the same object or another; effects run again either way. The very first read does not call it,
         * so the initial data should reflect the source's first value. After a restore, a change is applied once.
         */
        public <V extends @Nullable Object> Builder<T, S> update(
                Signal<V> source, SerializableBiFunction<T, V, T> update) {
            follower = new Follower.OfSource<>(Objects.requireNonNull(source), Objects.requireNonNull(update));
            return this;
        }

        /**
         * Follows every signal that the function reads with {@code get()}, in place of one source. Like an effect, it
         * runs on the first read, and then on a read that finds any of those signals changed.
         */
        public Builder<T, S> update(SerializableFunction<T, T> update) {
            follower = new Follower.OfReads<>(Objects.requireNonNull(update), false);
            return this;
        }

        /** Creates the signal. None of the functions runs yet. */
        public SerializerSignal<T, S> build() {
            return new SerializerSignal<>(this);
        }
    }
}
