package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.data.binder.HasValidator;
import com.vaadin.flow.data.binder.ValidationResult;
import com.vaadin.flow.data.binder.Validator;
import com.vaadin.flow.data.binder.ValueContext;
import com.vaadin.flow.shared.Registration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.field.internal.BinderVerdict;
import org.vaadin.addons.formwork.field.internal.Bindings;
import org.vaadin.addons.formwork.field.internal.Texts;

/** An error that the form has put on a field. It goes when the value changes, and leaves the field's own in its place. */
final class FieldError implements HasValue.ValueChangeListener<HasValue.ValueChangeEvent<?>> {
    private static final long serialVersionUID = 1L;

    private final Component component;
    private final String message;
    private final String replaced;
    private final Registration registration;

    private FieldError(Component component, String message, String replaced) {
        this.component = component;
        this.message = message;
        this.replaced = replaced;
        registration = ((HasValue<?, ?>) component).addValueChangeListener(this);
    }

    /** For a field that is a {@code HasValidation}. */
    static void show(Component component, String message) {
        remove(component);
        HasValidation field = (HasValidation) component;
        // While the field is valid, a message on it is the application's own, for any error.
        String replaced = field.isInvalid() ? "" : Objects.requireNonNullElse(field.getErrorMessage(), "");
        ComponentUtil.setData(component, FieldError.class, new FieldError(component, message, replaced));
        field.setErrorMessage(message);
        field.setInvalid(true);
    }

    static void remove(Component component) {
        FieldError error = ComponentUtil.getData(component, FieldError.class);
        if (error != null) {
            error.replaceWith(null);
        }
    }

    @Override
    public void valueChanged(HasValue.ValueChangeEvent<?> event) {
        if (BinderVerdict.peek(component).compareTo(BinderVerdict.WARNING) >= 0) {
            replaceWith(null);
            BinderVerdict.show(component);
        } else {
            replaceWith(problemOf(component));
        }
    }

    private void replaceWith(@Nullable String problem) {
        registration.remove();
        ComponentUtil.setData(component, FieldError.class, null);
        HasValidation field = (HasValidation) component;
        if (message.equals(field.getErrorMessage())) {
            field.setErrorMessage(replaced);
            field.setInvalid(false);
            if (problem != null) {
                show(component, replaced.isEmpty() ? problem : replaced);
            }
        }
    }

    /** What a field's own constraints say, in its own words where it has any. */
    static @Nullable String problemOf(Component component) {
        HasValue<?, ?> field = (HasValue<?, ?>) component;
        boolean missing = field.isRequiredIndicatorVisible() && field.isEmpty();
        // A Binder runs these constraints itself, unless the application has told it not to.
        ValidationResult own =
                missing || Bindings.of(component).isEmpty() ? ownVerdict(component) : ValidationResult.ok();
        if (own.isError() && !(missing && own.getErrorMessage().isEmpty())) {
            return own.getErrorMessage();
        }
        Locale locale = component
                .getUI()
                .or(() -> Optional.ofNullable(UI.getCurrent()))
                .map(UI::getLocale)
                .orElse(Locale.ENGLISH);
        return missing ? Texts.get("required", null, locale) : null;
    }

    @SuppressWarnings("unchecked")
    private static ValidationResult ownVerdict(Component component) {
        if (!(component instanceof HasValidator<?> field)) {
            return ValidationResult.ok();
        }
        Validator<Object> validator = (Validator<Object>) field.getDefaultValidator();
        // Without a context, Vaadin's validators and ours also check for required. Others may count on having one.
        boolean takesNull = component instanceof FormField
                || validator.getClass().getName().startsWith("com.vaadin.flow.component.");
        return validator.apply(
                ((HasValue<?, ?>) component).getValue(), takesNull ? null : new ValueContext(null, component));
    }
}
