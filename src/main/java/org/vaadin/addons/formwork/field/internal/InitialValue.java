package org.vaadin.addons.formwork.field.internal;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.Binder.Binding;
import com.vaadin.flow.data.selection.MultiSelect;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.internal.Elements;
import org.vaadin.addons.formwork.internal.FlowInternals;

/**
 * The value that a reset gives a field, Formwork's or not: the one that was fixed, or else the one that its Binder last
 * read, or else the one at its last attach.
 */
public final class InitialValue implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Puts a value into a field, and says whether the field then has it. */
    public interface Restorer<V extends @Nullable Object> {
        boolean restore(V value, boolean fromClient);
    }

    /** A value, and whether a Binder had it for unchanged. */
    private record Note(@Nullable Object value, boolean unchanged) implements Serializable {}

    private final Component field;
    private final Arrivals arrivals = new Arrivals();
    private @Nullable Note noted;
    private @Nullable Note fixed;
    private boolean settling;
    private transient boolean byUser;
    private transient boolean fellShort;

    @Nullable
    BinderWatch watch;

    /** Those that the noted value belongs to. */
    List<Binding<?, ?>> watchedBindings = List.of();

    @Nullable
    SerializableRunnable onRead;

    private InitialValue(Component field) {
        this.field = field;
        Listener listener = new Listener();
        field.addAttachListener(listener);
        hasValue().addValueChangeListener(listener);
        field.getUI().ifPresent(arrivals::isNew);
    }

    /** That of a component which is a {@code HasValue}. */
    public static InitialValue of(Component field) {
        InitialValue initial = ComponentUtil.getData(field, InitialValue.class);
        if (initial == null) {
            initial = new InitialValue(field);
            ComponentUtil.setData(field, InitialValue.class, initial);
        }
        return initial;
    }

    public boolean isKnown() {
        return noted != null || fixed != null;
    }

    public void fix(@Nullable Object value) {
        fixed = new Note(value, false);
    }

    /** Has something run whenever the field's Binder has read. */
    public void onRead(SerializableRunnable action) {
        onRead = action;
    }

    /** Watches the field's Binder from now on. What that read before is unknown, so the value on screen stands for it. */
    public void followBinder() {
        bindings().stream().findFirst().ifPresent(binding -> BinderWatch.start(FlowInternals.binderOf(binding)));
    }

    /** Notes the value on screen. */
    public void note() {
        note(watch == null || bindings().stream().noneMatch(Binding::hasChanges));
    }

    void note(boolean unchanged) {
        Object value = hasValue().getValue();
        // Vaadin's groups keep the very set that they are given, which a bean may change in place.
        boolean copy = field instanceof MultiSelect && !(field instanceof FormField);
        noted = new Note(copy && value instanceof Set<?> items ? new LinkedHashSet<>(items) : value, unchanged);
        settling = false;
    }

    /** Notes the value unless a Binder decides. Views often fill their fields a moment later, so {@link #settle} follows. */
    public void offer() {
        if (watch == null || !watch.hasRead() || bindings().isEmpty()) {
            note();
            settling = true;
        }
    }

    /** Notes the value once more before the response, unless a Binder or the user has had a say since the offer. */
    public void settle() {
        if (settling) {
            note();
        }
    }

    /** Runs a reset as the user's own. */
    public void asUser(Runnable reset) {
        byUser = true;
        try {
            reset.run();
        } finally {
            byUser = false;
        }
    }

    /** Gives the field its initial value, or the empty one if none is known, and brings its Binder into step. */
    @SuppressWarnings({"unchecked", "NullAway"
    }) // The value came from this field, so it is null only where V allows it.
    public <V extends @Nullable Object> void restore(Restorer<V> restorer) {
        followBinder();
        Note read = noted == null ? new Note(hasValue().getEmptyValue(), false) : noted;
        Object value = fixed == null ? read.value() : fixed.value();
        boolean asRead = read.unchanged() && Objects.equals(value, read.value());
        BoundReset.run(bindings(), () -> {
            fellShort = !restorer.restore((V) value, byUser);
            return !fellShort && asRead;
        });
    }

    /** Whether the last restore left the field with another value, as in a list that lacked some of the items. */
    public boolean fellShort() {
        return fellShort;
    }

    List<Binding<?, ?>> bindings() {
        return Bindings.of(field);
    }

    private HasValue<?, ?> hasValue() {
        return (HasValue<?, ?>) field;
    }

    private final class Listener
            implements ComponentEventListener<AttachEvent>,
                    HasValue.ValueChangeListener<HasValue.ValueChangeEvent<?>>,
                    SerializableRunnable {
        private static final long serialVersionUID = 1L;

        @Override
        public void onComponentEvent(AttachEvent event) {
            if (arrivals.isNew(event.getUI())) {
                offer();
                Elements.beforeResponse(field.getElement(), this);
            }
        }

        @Override
        public void valueChanged(HasValue.ValueChangeEvent<?> event) {
            settling &= !event.isFromClient();
        }

        @Override
        public void run() {
            settle();
        }
    }
}
