package org.vaadin.addons.formwork.date;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The value from before the user's input. After {@code setBean}, a Binder writes each valid date on the way, such as
 * 17 February while 30 February is typed over 17 May. If the input ends in an error, the field tells the Binder once
 * more that it has changed, and poses as that earlier value while the Binder reads it. Value listeners hear nothing.
 */
final class Rollback<V extends @Nullable Object> implements Serializable {
    private static final long serialVersionUID = 1L;

    final V value;
    /** Whether a Binder has been given another value since, before the user had finished. */
    boolean needed;

    transient boolean posing;

    Rollback(V value) {
        this.value = value;
    }

    static boolean isPosing(@Nullable Rollback<?> rollback) {
        return rollback != null && rollback.posing;
    }

    void runIfNeeded(Runnable tellBinder) {
        if (needed) {
            needed = false;
            posing = true;
            try {
                tellBinder.run();
            } finally {
                posing = false;
            }
            // The error comes back.
            tellBinder.run();
        }
    }
}
