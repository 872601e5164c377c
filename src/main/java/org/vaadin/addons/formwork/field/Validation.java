package org.vaadin.addons.formwork.field;

import com.vaadin.flow.component.HasValidation;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides when a field shows its own errors, and keeps them apart from those that the application set. */
final class Validation implements Serializable {
    private static final long serialVersionUID = 1L;

    private boolean manual;
    private @Nullable String ownMessage;

    void setManual(boolean manual) {
        this.manual = manual;
    }

    /** A Binder may have cleared the error since, as it does after reading a bean. */
    boolean showsOwnError(HasValidation field) {
        return ownMessage != null && field.isInvalid();
    }

    boolean shows(@Nullable String problem) {
        return Objects.equals(problem, ownMessage);
    }

    /** Under manual validation, it only follows up an error that a submit brought out. */
    void update(HasValidation field, @Nullable String problem) {
        if (!manual || showsOwnError(field)) {
            show(field, problem);
        }
    }

    void show(HasValidation field, @Nullable String problem) {
        String current = field.getErrorMessage();
        boolean applicationsMessage = current != null && !current.isEmpty() && !current.equals(ownMessage);
        if (!applicationsMessage && (problem != null || ownMessage != null)) {
            field.setErrorMessage(problem);
        }
        if (field.isInvalid() != (problem != null)) {
            field.setInvalid(problem != null);
        }
        ownMessage = problem;
    }
}
