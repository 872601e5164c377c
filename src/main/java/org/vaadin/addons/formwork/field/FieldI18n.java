package org.vaadin.addons.formwork.field;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a field's built-in texts. A text that is not set, or set to null, follows the locale. The field reads the
 * texts when it is given this object, so give it again after a change.
 *
 * @param <S> the subclass, which the setters return
 */
public abstract class FieldI18n<S extends FieldI18n<S>> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Map<String, String> texts = new HashMap<>();

    /** For Formwork's own subclasses. */
    protected FieldI18n() {}

    /** The message for a required field that is empty, or null for the built-in one. */
    public @Nullable String getRequiredErrorMessage() {
        return text("required");
    }

    /** Sets the message for a required field that is empty. */
    public S setRequiredErrorMessage(@Nullable String message) {
        return text("required", message);
    }

    /**
     * Internal.
     *
     * @hidden
     */
    protected final @Nullable String text(String key) {
        return texts.get(key);
    }

    /**
     * Internal.
     *
     * @hidden
     */
    @SuppressWarnings("unchecked")
    protected final S text(String key, @Nullable String text) {
        texts.compute(key, (ignored, old) -> text);
        return (S) this;
    }
}
