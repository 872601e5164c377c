package org.vaadin.addons.formwork.bridge;

/** A value could not be written or read. The message names the offending member. */
public class SerializerException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    SerializerException(String message) {
        super(message);
    }

    SerializerException(String message, Throwable cause) {
        super(message, cause);
    }
}
