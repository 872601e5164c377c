package org.vaadin.addons.formwork.field;

import com.vaadin.flow.signals.Signal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Flow's value binding reads the signal and then calls {@code setValue}, also when only another part of a mapped
 * signal has changed. This lets a field tell that call from the application's own.
 */
final class BoundSignal<T extends @Nullable Object> implements Signal<T> {
    private static final long serialVersionUID = 1L;

    private final Signal<T> signal;
    private transient boolean read;

    BoundSignal(Signal<T> signal) {
        this.signal = Objects.requireNonNull(signal, "Signal cannot be null");
    }

    @Override
    public T get() {
        T value = signal.get();
        read = true;
        return value;
    }

    @Override
    public T peek() {
        return signal.peek();
    }

    /** True once after each read by the binding. */
    boolean wasJustRead() {
        boolean result = read;
        read = false;
        return result;
    }
}
