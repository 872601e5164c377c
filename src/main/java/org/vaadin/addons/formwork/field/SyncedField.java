package org.vaadin.addons.formwork.field;

import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.dom.DomEventListener;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.bridge.SyncedState;
import org.vaadin.addons.formwork.bridge.internal.Excerpt;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.NullNode;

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

    private static final Serializer<JsonNode> DATA =
            Serializer.of(JsonNode.class).withoutModules();
    private static final int MAX_QUOTED = 40;

    private final Serializer<T> serializer;
    private final boolean typed;
    /** What is on screen, which may be another spelling of the value, or none of any value. */
    private final SyncedState<JsonNode> screen;
    /** The value's own JSON when the screen last stood for it. */
    private String shown;

    private boolean unreadable;

    /** A field that starts with its empty value. The serializer gives the element's data, and a form's text. */
    protected SyncedField(T emptyValue, Serializer<T> serializer) {
        this(emptyValue, serializer, true);
    }

    /**
     * Internal: in a field that is not typed in, an edit that cannot be read is no one's input, and is taken back.
     *
     * @hidden
     */
    protected SyncedField(T emptyValue, Serializer<T> serializer, boolean typed) {
        super(emptyValue);
        this.serializer = serializer;
        this.typed = typed;
        JsonNode empty = serializer.serialize(emptyValue);
        shown = empty.toString().intern();
        screen = SyncedState.twoWay(this, "value", DATA, empty);
        screen.setNullAllowed(true);
        Edits edits = new Edits();
        screen.addChangeListener(edits);
        if (typed) {
            getElement().addEventListener("blur", edits);
        }
    }

    /**
     * Whether the element could have sent this value. The browser is not trusted, and one that is not accepted is taken
     * back on screen. For a value that the user should correct, use {@link #findProblem}. This is never given null,
     * which stands for the empty value. By default all that can be read is accepted.
     */
    protected boolean accepts(T value) {
        return true;
    }

    /** Sets the value and shows it, also if it is the same object and has been changed in place. */
    @Override
    public void setValue(T value) {
        boolean wasUnreadable = unreadable;
        super.setValue(value);
        if (!jsonOf(getValue()).equals(shown)) {
            setPresentationValue(getValue());
        }
        if (wasUnreadable && !unreadable) {
            revalidate();
        }
    }

    /** Also goes by the JSON, since an entity's {@code equals} may see only its id. */
    @Override
    @SuppressWarnings("ReferenceEquality") // It spares writing both.
    protected boolean valueEquals(T first, T second) {
        return first == second
                || (Objects.equals(first, second) && (!typed || sameCharacters(jsonOf(first), jsonOf(second))));
    }

    /** Equal sets may write their items in another order. */
    private static boolean sameCharacters(String first, String second) {
        return Arrays.equals(
                first.chars().sorted().toArray(), second.chars().sorted().toArray());
    }

    private String jsonOf(T value) {
        return serializer.serialize(value).toString();
    }

    @Override
    protected void setPresentationValue(T value) {
        JsonNode json = serializer.serialize(value);
        shown = json.toString();
        unreadable = false;
        screen.set(json);
    }

    @Override
    @Nullable
    String unreadableInput() {
        return unreadable ? text("paste", Excerpt.of(DATA.toFormText(screen.peek()), MAX_QUOTED)) : null;
    }

    /** One text under the field's name, as the serializer writes it. */
    @Override
    public Map<String, List<String>> getFormValues() {
        String name = getName();
        return name == null ? Map.of() : Map.of(name, List.of(serializer.toFormText(getValue())));
    }

    @SuppressWarnings("NullAway") // Null passes only where it is the empty value.
    private void edited(JsonNode json) {
        boolean wasUnreadable = unreadable;
        T value;
        try {
            T read = serializer.deserialize(json);
            value = read == null && typed ? getEmptyValue() : read;
        } catch (IllegalArgumentException e) {
            // Taking back the "-" of "-5" would save 5.
            unreadable = typed;
            if (typed) {
                validityChanged();
            } else {
                setPresentationValue(getValue());
            }
            return;
        }
        unreadable = false;
        try {
            if (value == null ? getEmptyValue() == null : accepts(value)) {
                shown = jsonOf(value);
                boolean changes = !valueEquals(value, getValue());
                setModelValue(value, true);
                if (wasUnreadable && !changes) {
                    validityChanged();
                }
            }
        } finally {
            // The screen shows the field's value, whatever became of the edit.
            if (!valueEquals(getValue(), value)) {
                setPresentationValue(getValue());
                if (wasUnreadable) {
                    validityChanged();
                }
            }
        }
    }

    private final class Edits implements SerializableConsumer<SyncedState.Change<JsonNode>>, DomEventListener {
        private static final long serialVersionUID = 1L;

        @Override
        public void accept(SyncedState.Change<JsonNode> change) {
            if (change.fromClient()) {
                edited(Objects.requireNonNullElse(change.value(), NullNode.getInstance()));
            }
        }

        /** The value's own spelling shows once the user has left. Sooner, "1." would lose its point. */
        @Override
        public void handleEvent(DomEvent event) {
            if (!unreadable) {
                setPresentationValue(getValue());
            }
        }
    }
}
