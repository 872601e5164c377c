package org.vaadin.addons.formwork.field.internal;

import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.Binder.Binding;
import com.vaadin.flow.data.binder.BinderValidationStatus;
import com.vaadin.flow.data.binder.BindingValidationStatus;
import com.vaadin.flow.data.binder.ValidationException;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.vaadin.addons.formwork.internal.FlowInternals;

/** Resets a field under a Binder, which by itself would take that for one more edit. */
final class BoundReset {
    private BoundReset() {}

    /** Runs what restores the field, which says whether the field is then as it was read. */
    static void run(List<Binding<?, ?>> bindings, BooleanSupplier restore) {
        List<Binding<?, ?>> invalid = bindings.stream()
                .filter(binding -> binding.getField() instanceof HasValidation field && field.isInvalid())
                .toList();
        boolean asRead = restore.getAsBoolean();
        // A listener may have unbound one.
        bindings.stream()
                .filter(binding -> binding.getField() != null)
                .forEach(binding -> settle(binding, asRead, invalid.contains(binding)));
    }

    private static <B> void settle(Binding<B, ?> binding, boolean asRead, boolean wasInvalid) {
        @SuppressWarnings("unchecked")
        Binder<B> binder = (Binder<B>) FlowInternals.binderOf(binding);
        Set<Binding<?, ?>> changed = FlowInternals.changedBindings(binder);
        if (!changed.contains(binding) && !wasInvalid) {
            return;
        }
        B bean = binder.getBean();
        if (bean != null && changed.contains(binding)) {
            writeUnchecked(binder, binding, bean);
            writeHeldBack(binder, bean);
        } else if (asRead) {
            changed.remove(binding);
        }
        // The first tells status listeners. The second takes the error away, as after a read.
        binding.validate();
        binder.getValidationStatusHandler()
                .statusChange(new BinderValidationStatus<>(
                        binder, List.of(BindingValidationStatus.createUnresolvedStatus(binding)), List.of()));
    }

    /** The bean had this value, valid or not, and would otherwise keep one that is no longer on screen. */
    private static <B> void writeUnchecked(Binder<B> binder, Binding<B, ?> binding, B bean) {
        Set<Binding<?, ?>> changed = FlowInternals.changedBindings(binder);
        List<Binding<?, ?>> others =
                changed.stream().filter(other -> !other.equals(binding)).toList();
        boolean disabled = binder.isValidatorsDisabled();
        binder.setValidatorsDisabled(true);
        try {
            binder.writeBean(bean, List.of(binding));
        } catch (ValidationException notConvertible) {
            // The binding stays changed, so a submit reports it.
        } finally {
            binder.setValidatorsDisabled(disabled);
            changed.addAll(others);
        }
    }

    /** Other edits may have waited only for this field to be valid. */
    private static <B> void writeHeldBack(Binder<B> binder, B bean) {
        try {
            if (binder.hasChanges()) {
                binder.writeChangedBindingsToBean(bean);
            }
        } catch (ValidationException stillInvalid) {
            // The Binder shows it, and goes on holding them back.
        }
    }
}
