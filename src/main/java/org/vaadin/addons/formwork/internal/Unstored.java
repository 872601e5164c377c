package org.vaadin.addons.formwork.internal;

import com.vaadin.flow.server.Command;
import com.vaadin.flow.signals.function.ValueSupplier;

/** Gives a plain lambda to a method of Flow's that wants a serializable one and never stores it. */
public record Unstored(Runnable action) implements Command, ValueSupplier<Boolean> {
    @Override
    public void execute() {
        action.run();
    }

    @Override
    public Boolean supply() {
        action.run();
        return true;
    }
}
