package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.data.binder.HasValidator;
import com.vaadin.flow.data.binder.ValidationResult;
import com.vaadin.flow.data.binder.ValueContext;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.internal.Texts;

/** Vaadin's own fields know nothing of forms, so a {@link Form} resets them and shows that they are required. */
final class OtherFields {
    private record Initial(@Nullable Object value) implements Serializable {}

    /** An error that the form has put on a field, with the message if that is the form's too. */
    private record Marked(@Nullable String message, Registration listener) implements Serializable {}

    private OtherFields() {}

    /** Notes each field's value for a reset, unless one is noted already. */
    static void remember(Controls controls) {
        in(controls)
                .filter(component -> ComponentUtil.getData(component, Initial.class) == null)
                .forEach(component -> {
                    ComponentUtil.setData(
                            component, Initial.class, new Initial(((HasValue<?, ?>) component).getValue()));
                    component.getElement().setAttribute("data-server-reset", true);
                });
    }

    @SuppressWarnings("unchecked")
    static void reset(Controls controls, boolean fromClient) {
        in(controls).forEach(component -> {
            HasValue<?, @Nullable Object> field = (HasValue<?, @Nullable Object>) component;
            Initial initial = ComponentUtil.getData(component, Initial.class);
            if (initial == null
                    || field.isReadOnly()
                    || (fromClient && !component.getElement().isEnabled())) {
                return;
            }
            unmark(component, true);
            field.setValue(initial.value());
            if (component instanceof HasValidation validation) {
                validation.setInvalid(false);
            }
        });
    }

    static boolean validate(Component component) {
        HasValue<?, ?> field = (HasValue<?, ?>) component;
        boolean missing = field.isRequiredIndicatorVisible() && field.isEmpty();
        if (!(component instanceof HasValidation validation)) {
            return !missing;
        }
        unmark(component, true);
        if (missing && !validation.isInvalid()) {
            String message = null;
            if (validation.getErrorMessage() == null
                    || validation.getErrorMessage().isEmpty()) {
                message = Texts.get(
                        "required", component.getUI().map(UI::getLocale).orElse(Locale.ENGLISH));
                validation.setErrorMessage(message);
            }
            validation.setInvalid(true);
            Registration listener = field.addValueChangeListener(event -> unmark(component, false));
            ComponentUtil.setData(component, Marked.class, new Marked(message, listener));
        }
        return !validation.isInvalid();
    }

    /** Takes the form's error back. After a change of value, the field may have put one of its own in its place. */
    private static void unmark(Component component, boolean valueUnchanged) {
        Marked marked = ComponentUtil.getData(component, Marked.class);
        if (marked == null) {
            return;
        }
        marked.listener().remove();
        ComponentUtil.setData(component, Marked.class, null);
        HasValidation validation = (HasValidation) component;
        boolean ourMessage = marked.message() != null && marked.message().equals(validation.getErrorMessage());
        boolean noOtherMessage = ourMessage || marked.message() == null;
        ValidationResult own = valueUnchanged ? ValidationResult.ok() : ownVerdict(component);
        if (ourMessage) {
            validation.setErrorMessage(own.isError() ? own.getErrorMessage() : "");
        }
        if (noOtherMessage && !own.isError()) {
            validation.setInvalid(false);
        }
    }

    @SuppressWarnings("unchecked")
    private static ValidationResult ownVerdict(Component component) {
        return component instanceof HasValidator<?> validator
                ? ((HasValidator<Object>) validator)
                        .getDefaultValidator()
                        .apply(((HasValue<?, ?>) component).getValue(), new ValueContext(null, component))
                : ValidationResult.ok();
    }

    private static Stream<Component> in(Controls controls) {
        return controls.components().filter(component -> !(component instanceof FormField));
    }
}
