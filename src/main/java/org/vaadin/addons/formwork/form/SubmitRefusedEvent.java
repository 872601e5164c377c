package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.HasValue;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A submit was stopped, by validation or by a submit listener. The errors are on screen. */
public class SubmitRefusedEvent extends ComponentEvent<Form> {
    private static final long serialVersionUID = 1L;

    private final List<HasValue<?, ?>> invalidFields;
    private final @Nullable String message;

    SubmitRefusedEvent(Form source, boolean fromClient, List<HasValue<?, ?>> invalidFields, @Nullable String message) {
        super(source, fromClient);
        this.invalidFields = List.copyOf(invalidFields);
        this.message = message;
    }

    /** The fields with an error. There are none if only the whole form has one. */
    public List<HasValue<?, ?>> getInvalidFields() {
        return invalidFields;
    }

    /** The message that the form itself shows, with a line for each error. */
    public Optional<String> getMessage() {
        return Optional.ofNullable(message);
    }
}
