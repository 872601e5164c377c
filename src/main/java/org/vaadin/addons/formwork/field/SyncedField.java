package org.vaadin.addons.formwork.field;

import com.vaadin.flow.function.SerializableConsumer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.bridge.SyncedState;

/**
 * The base for a field of your own. It keeps the value in step with an element that extends {@code SyncedFieldElement},
 * and brings the label, helper, error, focus, read-only and disabled states, Binder, signals and forms.
 *
 * <p>Name the element with {@code @Tag}, and its module with {@code @JsModule("context://…")}, which needs no frontend
 * build. The hooks are {@link #accepts}, {@link #findProblem} and {@link #refreshTexts}.
 *
 * @param <C> the field's own type
 * @param <T> the type of its value, which should be immutable, and {@code Serializable} for a stored session
 */
public abstract class SyncedField<C extends SyncedField<C, T>, T extends @Nullable Object> extends FormField<C, T> {
    private static final long serialVersionUID = 1L;

    private final Serializer<T> serializer;
    private final SyncedState<T> state;

    /** A field that starts with its empty value. The serializer gives the element's data, and a form's text. */
    protected SyncedField(T emptyValue, Serializer<T> serializer) {
        super(emptyValue);
        this.serializer = serializer;
        state = SyncedState.twoWay(this, "value", serializer, emptyValue);
        state.setNullAllowed(true);
        state.addChangeListener(new Edits());
    }

    /**
     * Whether the element could have sent this value. The browser is not trusted, and one that is not accepted is taken
     * back on screen. For a value that the user should correct, use {@link #findProblem}. This is never given null,
     * which is accepted if it is the empty value. By default all that can be read is accepted.
     */
    protected boolean accepts(T value) {
        return true;
    }

    @Override
    protected void setPresentationValue(T value) {
        state.set(value);
    }

    /** One text under the field's name, as the serializer writes it. */
    @Override
    public Map<String, List<String>> getFormValues() {
        String name = getName();
        return name == null ? Map.of() : Map.of(name, List.of(serializer.toFormText(getValue())));
    }

    private final class Edits implements SerializableConsumer<SyncedState.Change<T>> {
        private static final long serialVersionUID = 1L;

        @Override
        public void accept(SyncedState.Change<T> change) {
            if (!change.fromClient()) {
                return;
            }
            T value = change.value();
            try {
                if (value == null ? getEmptyValue() == null : accepts(value)) {
                    setModelValue(value, true);
                }
            } finally {
                // The screen shows the field's value, whatever became of the edit.
                if (!valueEquals(getValue(), state.peek())) {
                    state.set(getValue());
                }
            }
        }
    }
}
