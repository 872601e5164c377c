package org.vaadin.addons.formwork.bridge;

import com.vaadin.flow.signals.local.ValueSignal;
import java.io.Serializable;

/** Lets effects follow a value that is kept outside Flow's signals. */
final class Changes implements Serializable {
    private static final long serialVersionUID = 1L;

    private final ValueSignal<Integer> count = new ValueSignal<>(0);

    void track() {
        count.get();
    }

    /** Makes a change and runs the effects. If the signal cannot be used from here, that throws before the change. */
    void announce(Runnable change) {
        Signals.outsideTransaction(count::peek);
        change.run();
        Signals.outsideTransaction(() -> {
            count.set(count.peek() + 1);
            return true;
        });
    }
}
