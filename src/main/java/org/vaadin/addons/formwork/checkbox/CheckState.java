package org.vaadin.addons.formwork.checkbox;

import org.jspecify.annotations.Nullable;

/** What a box shows. */
public enum CheckState {
    /** Ticked: the value {@code true}. */
    CHECKED,
    /** Not ticked: the value {@code false}. */
    UNCHECKED,
    /** Neither: the value {@code null}. */
    MIXED;

    /** The state for a value. */
    public static CheckState of(@Nullable Boolean value) {
        return value == null ? MIXED : value ? CHECKED : UNCHECKED;
    }

    /** The value for this state. */
    public @Nullable Boolean toValue() {
        return this == MIXED ? null : this == CHECKED;
    }
}
