package org.vaadin.addons.formwork.bridge;

import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.function.ValueSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Flow's signal functions for plain lambdas. Its own take serializable ones, of which Formwork has none. */
final class Signals {
    private Signals() {}

    static <T extends @Nullable Object> T untracked(Supplier<T> task) {
        return Signal.untracked(new Task<>(task));
    }

    /** A local signal refuses to be touched inside a transaction. */
    static <T extends @Nullable Object> T outsideTransaction(Supplier<T> task) {
        return Signal.runWithoutTransaction(new Task<>(task));
    }

    private record Task<T extends @Nullable Object>(Supplier<T> task) implements ValueSupplier<T> {
        @Override
        public T supply() {
            return task.get();
        }
    }
}
