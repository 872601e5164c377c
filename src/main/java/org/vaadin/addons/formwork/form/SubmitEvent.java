package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.HasValue;
import java.util.Objects;

/**
 * A form with valid fields has been submitted. A listener may still {@linkplain #refuse(String) refuse} it, or
 * {@linkplain #defer defer} the outcome.
 */
public class SubmitEvent extends ComponentEvent<Form> {
    private static final long serialVersionUID = 1L;

    private final FormValues values;
    final Submit submit;

    SubmitEvent(Form source, boolean fromClient, FormValues values, Submit submit) {
        super(source, fromClient);
        this.values = values;
        this.submit = submit;
    }

    /** The submitted values. Those of Formwork's fields and of fields that the form has named are the server's own. */
    public FormValues getValues() {
        return values;
    }

    /** Keeps the browser on the page, in a form that also has an action. */
    public void cancelAction() {
        submit.cancelAction();
    }

    /**
     * Refuses the submit with a message for the whole form, which stays until the next submit, reset or record. Later
     * listeners and the action do not run. Call it as often as there are messages.
     *
     * @throws IllegalStateException if the submit has been accepted, or this thread does not hold the session's lock
     */
    public void refuse(String message) {
        submit.refuse(null, Objects.requireNonNull(message));
    }

    /** Refuses the submit with a message on a field, which also goes when the field's value changes. */
    public void refuse(HasValue<?, ?> field, String message) {
        submit.refuse(Objects.requireNonNull(field), Objects.requireNonNull(message));
    }

    /**
     * Refuses the submit with a message on the field of this name.
     *
     * @throws IllegalArgumentException if the form has no such field
     */
    public void refuse(String fieldName, String message) {
        Member member = Members.of(getSource())
                .named(fieldName)
                .orElseThrow(() -> new IllegalArgumentException("The form has no field named \"" + fieldName + "\"."));
        refuse(member.field(), message);
    }

    /**
     * Leaves the form {@linkplain Form#pendingSignal pending} after the listeners, until {@link #complete} or one of the
     * refuse methods is called with the session's lock.
     *
     * @throws IllegalStateException outside a submit listener
     */
    public void defer() {
        submit.defer();
    }

    /**
     * Accepts a deferred submit, and sends the form to its action if it has one. After a refusal it does nothing.
     *
     * @throws IllegalStateException if this thread does not hold the session's lock
     */
    public void complete() {
        submit.complete();
    }
}
