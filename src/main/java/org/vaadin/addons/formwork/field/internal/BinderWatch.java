package org.vaadin.addons.formwork.field.internal;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.Binder.Binding;
import com.vaadin.flow.data.binder.StatusChangeEvent;
import com.vaadin.flow.data.binder.StatusChangeListener;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaadin.addons.formwork.internal.FlowInternals;

/** Notes the values of a Binder's fields whenever it has read. Flow has no event for that, only one for any status. */
public final class BinderWatch implements StatusChangeListener {
    private static final long serialVersionUID = 1L;

    private final Binder<?> binder;
    private final Registration registration;
    private boolean hasRead;

    private BinderWatch(Binder<?> binder) {
        this.binder = binder;
        hasRead = binder.getBean() != null;
        registration = binder.addStatusChangeListener(this);
    }

    /** Starts to watch a Binder, unless one of its fields shows that this is done already. */
    public static void start(Binder<?> binder) {
        current(binder).orElseGet(() -> new BinderWatch(binder)).adoptNewFields();
    }

    private static Optional<BinderWatch> current(Binder<?> binder) {
        return initialValues(binder)
                .flatMap(initial -> Stream.ofNullable(initial.watch))
                .filter(watch -> watch.binder.equals(binder))
                .findFirst();
    }

    private static Stream<InitialValue> initialValues(Binder<?> binder) {
        return binder.getFields()
                .flatMap(field -> Bindings.componentOf(field).stream())
                .distinct()
                .map(InitialValue::of);
    }

    boolean hasRead() {
        return hasRead;
    }

    /** A field that has been bound anew may show another property, or a bean that it has missed. */
    private void adoptNewFields() {
        initialValues(binder).forEach(initial -> {
            List<Binding<?, ?>> bindings = initial.bindings();
            if (!equals(initial.watch) || !bindings.equals(initial.watchedBindings)) {
                initial.watch = this;
                initial.watchedBindings = bindings;
                initial.note();
            }
        });
    }

    @Override
    public void statusChange(StatusChangeEvent event) {
        // A Binder without fields cannot show its watch, and so may have been given another.
        if (!equals(current(binder).orElse(this))) {
            registration.remove();
            return;
        }
        if (FlowInternals.isInsideBinderRead()) {
            hasRead = true;
            adoptNewFields();
            initialValues(binder).forEach(initial -> initial.note(true));
            initialValues(binder)
                    .flatMap(initial -> Stream.ofNullable(initial.onRead))
                    .distinct()
                    .toList()
                    .forEach(Runnable::run);
        } else {
            adoptNewFields();
            if (binder.getBean() == null
                    && !binder.hasChanges()
                    && binder.getFields().allMatch(HasValue::isEmpty)) {
                // From here, reading null would give no event at all.
                initialValues(binder).forEach(initial -> initial.note(true));
            }
        }
    }
}
