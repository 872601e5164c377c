package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.field.FormField;

/** Vaadin's own fields know nothing of forms, so a {@link Form} resets them and shows that they are required. */
final class OtherFields {
    private record Initial(@Nullable Object value) implements Serializable {}

    private OtherFields() {}

    /** Notes each field's value for a reset, unless one is noted already. */
    static void remember(Controls controls) {
        in(controls)
                .filter(component -> ComponentUtil.getData(component, Initial.class) == null)
                .forEach(component -> ComponentUtil.setData(
                        component, Initial.class, new Initial(((HasValue<?, ?>) component).getValue())));
    }

    @SuppressWarnings("unchecked")
    static void reset(Controls controls, boolean fromClient) {
        in(controls).forEach(component -> {
            HasValue<?, @Nullable Object> field = (HasValue<?, @Nullable Object>) component;
            if (fromClient && (field.isReadOnly() || !component.getElement().isEnabled())) {
                return;
            }
            Initial initial = ComponentUtil.getData(component, Initial.class);
            field.setValue(initial == null ? field.getEmptyValue() : initial.value());
            if (component instanceof HasValidation validation) {
                validation.setInvalid(false);
            }
        });
    }

    /** Shows the error until the value changes. The message goes too, or Vaadin would keep it for every error. */
    static void showRequired(Component component, String message) {
        HasValidation validation = (HasValidation) component;
        validation.setInvalid(true);
        if (validation.getErrorMessage() == null || validation.getErrorMessage().isEmpty()) {
            validation.setErrorMessage(message);
            Registration[] listener = new Registration[1];
            listener[0] = ((HasValue<?, ?>) component).addValueChangeListener(event -> {
                listener[0].remove();
                if (message.equals(validation.getErrorMessage())) {
                    validation.setErrorMessage("");
                }
            });
        }
    }

    private static Stream<Component> in(Controls controls) {
        return controls.components().filter(component -> !(component instanceof FormField));
    }
}
