package org.vaadin.addons.formwork.bridge;

import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.signals.Signal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Updates a live object when it is read, as Flow's computed signals do, so it needs no effect that would have to be stopped. */
sealed interface Follower<T> extends Serializable {

    /** A new one with the same functions, for an object that a session stores or that starts anew after a restore. */
    Follower<T> copy(boolean objectIsStored);

    T follow(T object);

    /** The object is being replaced, so changes up to now are not for the new one. */
    void skip();

    private static <T> T required(@Nullable T updated) {
        return Objects.requireNonNull(updated, "update must not return null");
    }

    final class OfSource<T, V extends @Nullable Object> implements Follower<T> {
        private static final long serialVersionUID = 1L;

        private final Signal<V> source;
        private final SerializableBiFunction<T, V, T> update;
        private @Nullable Reading<V> last;

        OfSource(Signal<V> source, SerializableBiFunction<T, V, T> update) {
            this.source = source;
            this.update = update;
        }

        @Override
        public Follower<T> copy(boolean objectIsStored) {
            return new OfSource<>(source, update);
        }

        @Override
        public T follow(T object) {
            Reading<V> now = Reading.of(source, last);
            T updated = last != null && now.differsFrom(last)
                    ? required(Signals.untracked(() -> update.apply(object, now.value())))
                    : object;
            last = now;
            return updated;
        }

        @Override
        public void skip() {
            last = Signals.outsideTransaction(() -> Signals.untracked(() -> Reading.of(source, last)));
        }
    }

    final class OfReads<T> implements Follower<T> {
        private static final long serialVersionUID = 1L;

        private final SerializableFunction<T, T> update;
        private final boolean objectIsStored;
        private @Nullable SignalReads last;
        private transient boolean ranHere;

        OfReads(SerializableFunction<T, T> update, boolean objectIsStored) {
            this.update = update;
            this.objectIsStored = objectIsStored;
        }

        @Override
        public Follower<T> copy(boolean objectIsStored) {
            return new OfReads<>(update, objectIsStored);
        }

        @Override
        public T follow(T object) {
            if (last != null && !last.haveChanged() && (objectIsStored || ranHere)) {
                last.track();
                return object;
            }
            List<T> updated = new ArrayList<>(1);
            last = SignalReads.of(() -> updated.add(required(update.apply(object))));
            ranHere = true;
            return updated.getFirst();
        }

        /** Only running the function can tell what it reads now, so a change that is due goes to the new object. */
        @Override
        public void skip() {}
    }
}
