package org.vaadin.addons.formwork.form;

import org.jspecify.annotations.Nullable;

/** A submitted value could not be read. A servlet or controller would answer with status 400. */
public class FormValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String name;

    FormValueException(String name, String reason, @Nullable Throwable cause) {
        super("Form value \"" + name + "\": " + reason, cause);
        this.name = name;
    }

    /** The name that the value was submitted under. */
    public String getName() {
        return name;
    }
}
