package org.vaadin.addons.formwork.field.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.data.binder.Binder.Binding;
import com.vaadin.flow.data.binder.BindingValidationStatus;
import java.util.Comparator;

/** What the validators of a field's bindings say, mildest first. */
public enum BinderVerdict {
    UNBOUND,
    OK,
    /** Binder marks the field as invalid for it, though it does not object. */
    WARNING,
    ERROR;

    /** Asks the Binder, which shows the outcome. It takes that for no change, and writes nothing. */
    public static BinderVerdict show(Component field) {
        return of(field, true);
    }

    /** Asks the Binder in silence. */
    public static BinderVerdict peek(Component field) {
        return of(field, false);
    }

    private static BinderVerdict of(Component field, boolean show) {
        return Bindings.of(field).stream()
                .filter(Binding::isApplied)
                .map(binding -> of(binding.validate(show)))
                .max(Comparator.naturalOrder())
                .orElse(UNBOUND);
    }

    private static BinderVerdict of(BindingValidationStatus<?> status) {
        boolean remark = status.getValidationResults().stream()
                .anyMatch(result -> result.getErrorLevel().isPresent());
        return status.isError() ? ERROR : remark ? WARNING : OK;
    }
}
