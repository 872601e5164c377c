package org.vaadin.addons.formwork.field.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.Binder.Binding;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.vaadin.addons.formwork.internal.FlowInternals;

/** Finds the bindings of a field, and of its {@linkplain FieldPart parts}. */
public final class Bindings implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<List<?>> partListeners = new ArrayList<>();

    private Bindings() {}

    /** Takes the live list of a part's value change listeners, among which a binding has its own. */
    public static void addPart(Component field, List<?> listeners) {
        Bindings parts = Objects.requireNonNullElseGet(ComponentUtil.getData(field, Bindings.class), Bindings::new);
        parts.partListeners.add(listeners);
        ComponentUtil.setData(field, Bindings.class, parts);
    }

    public static List<Binding<?, ?>> of(Component field) {
        List<Binding<?, ?>> bindings = new ArrayList<>(FlowInternals.bindingsOf(field));
        Bindings parts = ComponentUtil.getData(field, Bindings.class);
        if (parts != null) {
            parts.partListeners.forEach(listeners -> listeners.forEach(
                    listener -> FlowInternals.bindingBehind(listener).ifPresent(bindings::add)));
        }
        return bindings;
    }

    /** The component that a Binder's field is, or is a part of. */
    static Optional<Component> componentOf(HasValue<?, ?> field) {
        return Optional.ofNullable(
                field instanceof FieldPart part
                        ? part.getGroup()
                        : field instanceof Component component ? component : null);
    }
}
