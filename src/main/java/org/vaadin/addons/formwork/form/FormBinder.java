package org.vaadin.addons.formwork.form;

import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.Binder.Binding;
import com.vaadin.flow.data.binder.BinderValidationStatus;
import com.vaadin.flow.data.binder.ValidationException;
import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.field.internal.BinderWatch;
import org.vaadin.addons.formwork.internal.FlowInternals;

/** The Binder that a form was given, whose verdict is the form's. */
final class FormBinder<B> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Binder<B> binder;
    private final @Nullable SerializableSupplier<? extends B> draft;

    FormBinder(Binder<B> binder, @Nullable SerializableSupplier<? extends B> draft) {
        this.binder = binder;
        this.draft = draft;
        BinderWatch.start(binder);
    }

    boolean showsBeanErrors() {
        return FlowInternals.showsBeanErrors(binder);
    }

    /**
     * Runs the validators, which leaves the Binder's changes as they are.
     *
     * @param fieldsValid whether the submit goes ahead if the Binder agrees
     */
    BinderValidationStatus<B> validate(boolean fieldsValid) {
        BinderValidationStatus<B> status = binder.validate();
        if (status.hasErrors() || !fieldsValid) {
            return status;
        }
        try {
            B bean = binder.getBean();
            if (bean == null) {
                validateDraft();
            } else if (binder.hasChanges()) {
                // These edits waited for another field to be valid, and Flow misses it if that came without an edit.
                binder.writeChangedBindingsToBean(bean);
            }
            return status;
        } catch (ValidationException e) {
            return new BinderValidationStatus<>(binder, e.getFieldValidationErrors(), e.getBeanValidationErrors());
        }
    }

    /** Flow runs a buffered Binder's bean validators only on a write, after which it forgets what has changed. */
    private void validateDraft() throws ValidationException {
        Set<Binding<?, ?>> changed = FlowInternals.changedBindings(binder);
        List<Binding<?, ?>> before = List.copyOf(changed);
        if (writeDraft()) {
            changed.addAll(before);
            // Status listeners have just heard that nothing has changed.
            binder.validate();
        }
    }

    private boolean writeDraft() throws ValidationException {
        if (draft != null) {
            binder.writeBean(draft.get());
            return true;
        }
        try {
            binder.writeRecord();
            return true;
        } catch (IllegalStateException | IllegalArgumentException noRecord) {
            // A Binder says only so whether it makes records. One that it cannot build fails in the listener's own
            // write.
            return false;
        }
    }
}
