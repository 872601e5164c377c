package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.field.internal.BinderVerdict;
import org.vaadin.addons.formwork.field.internal.Bindings;
import org.vaadin.addons.formwork.field.internal.InitialValue;
import org.vaadin.addons.formwork.internal.FlowInternals;

/**
 * One field of a form, Formwork's or not.
 *
 * @param nested whether it is a part of another field
 */
record Member(Component component, Place place, boolean nested) {

    @SuppressWarnings("unchecked")
    HasValue<?, @Nullable Object> field() {
        return (HasValue<?, @Nullable Object>) component;
    }

    InitialValue initial() {
        return InitialValue.of(component);
    }

    boolean isSubmitted() {
        return place.isEnabled() && place.isVisible();
    }

    /** Shows the field's error, if it has one. A field that the user cannot correct passes. */
    boolean validate() {
        FieldError.remove(component);
        catchUpWithSignal();
        if (!isSubmitted() || field().isReadOnly()) {
            return true;
        }
        if (component instanceof FormField<?, ?> ours) {
            return ours.validate();
        }
        BinderVerdict verdict = BinderVerdict.show(component);
        if (verdict == BinderVerdict.ERROR) {
            return false;
        }
        String problem = FieldError.problemOf(component);
        if (!(component instanceof HasValidation validation)) {
            return problem == null;
        }
        boolean warned = verdict == BinderVerdict.WARNING;
        if (problem != null) {
            String own = Objects.requireNonNullElse(validation.getErrorMessage(), "");
            if (warned || own.isEmpty() || !validation.isInvalid()) {
                FieldError.show(component, warned || own.isEmpty() ? problem : own);
            }
        }
        return problem == null && (warned || !validation.isInvalid());
    }

    /** A field on a tab that was never opened is detached, and so does not follow its signal. */
    private void catchUpWithSignal() {
        if (!component.isAttached()) {
            FlowInternals.valueSignalOf(component).ifPresent(signal -> field().setValue(signal.peek()));
        }
    }

    /** Why an invalid field is so, for one that cannot say it itself. */
    Optional<String> unshownError() {
        if (component instanceof HasValidation field) {
            return place.isInClosedOverlay() ? Optional.ofNullable(field.getErrorMessage()) : Optional.empty();
        }
        return Bindings.of(component).stream()
                .flatMap(binding -> binding.validate(false).getMessage().stream())
                .findFirst()
                .or(() -> Optional.ofNullable(FieldError.problemOf(component)));
    }

    void reset(boolean fromClient) {
        if (fromClient && (field().isReadOnly() || !place.isEnabled())) {
            return;
        }
        FieldError.remove(component);
        if (component instanceof FormField<?, ?> ours) {
            if (fromClient) {
                initial().asUser(ours::reset);
            } else {
                ours.reset();
            }
        } else if (initial().isKnown() && !field().isReadOnly() && !FlowInternals.isBoundOneWay(component)) {
            initial().<@Nullable Object>restore((value, byUser) -> {
                field().setValue(value);
                return Objects.equals(field().getValue(), value);
            });
            if (component instanceof HasValidation validation && validation.isInvalid()) {
                validation.setInvalid(false);
            }
        }
    }

    /** Brings the field into view, and gives it the focus. */
    void focus() {
        place.reveal();
        if (component instanceof Focusable<?> focusable && choosesItsFocus()) {
            focusable.focus();
            component.getElement().setAttribute("data-own-focus", true);
        }
        // Unlike Flow's own, this waits for a tab or panel to show, and leaves the focus to someone who is typing.
        component.getElement().executeJs("Vaadin.Formwork.focus(this)");
    }

    private boolean choosesItsFocus() {
        return Arrays.stream(component.getClass().getMethods())
                .anyMatch(method -> method.getName().equals("focus") && method.getDeclaringClass() != Focusable.class);
    }
}
