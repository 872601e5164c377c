package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.ComponentEvent;

/** A form with valid fields has been submitted. */
public class SubmitEvent extends ComponentEvent<Form> {
    private static final long serialVersionUID = 1L;

    private final FormValues values;
    private boolean actionCancelled;

    SubmitEvent(Form source, boolean fromClient, FormValues values) {
        super(source, fromClient);
        this.values = values;
    }

    /** The submitted values. Those of Formwork's fields come from the server's own checked state. */
    public FormValues getValues() {
        return values;
    }

    /** Keeps the browser on the page, in a form that also has an action. */
    public void cancelAction() {
        actionCancelled = true;
    }

    boolean isActionCancelled() {
        return actionCancelled;
    }
}
