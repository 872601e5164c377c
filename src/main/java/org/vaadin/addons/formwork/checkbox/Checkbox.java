package org.vaadin.addons.formwork.checkbox;

import com.vaadin.flow.component.ClickNotifier;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.shared.SlotUtils;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.dom.SignalBinding;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.signals.Signal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.field.FieldI18n;
import org.vaadin.addons.formwork.field.SyncedField;
import org.vaadin.addons.formwork.field.internal.BrowserModule;

/**
 * A checkbox whose value is {@code true}, {@code false}, or {@code null} for the mixed state.
 *
 * <p>Java can always set the mixed state, and a click takes it to checked. The user can reach it only in {@linkplain
 * #setTriState tri-state mode}. A form submits {@linkplain #setSubmitValue a text} for a ticked box, otherwise nothing.
 */
@Tag("fw-checkbox")
public class Checkbox extends SyncedField<Checkbox, @Nullable Boolean> implements ClickNotifier<Checkbox> {
    private static final long serialVersionUID = 1L;

    /** An unchecked box without a label. */
    public Checkbox() {
        super(false, StateNames.INSTANCE, false);
        addAttachListener(BrowserModule.CHECKBOX);
    }

    /** An unchecked box with a label. */
    public Checkbox(String label) {
        this();
        setLabel(label);
    }

    /** A box without a label. */
    public Checkbox(boolean checked) {
        this();
        setValue(checked);
    }

    /** A box with a label. */
    public Checkbox(String label, boolean checked) {
        this(label);
        setValue(checked);
    }

    /** An unchecked box with a label and a listener. */
    public Checkbox(
            String label, ValueChangeListener<ComponentValueChangeEvent<Checkbox, @Nullable Boolean>> listener) {
        this(label);
        addValueChangeListener(listener);
    }

    /** The value as a state, which is never null. */
    public CheckState getState() {
        return CheckState.of(getValue());
    }

    /** Sets the value from a state. */
    public void setState(CheckState state) {
        setValue(state.toValue());
    }

    /** Whether the box is mixed. */
    public boolean isIndeterminate() {
        return getState() == CheckState.MIXED;
    }

    /** True makes the box mixed. False makes a mixed box unchecked, and leaves any other as it is. */
    public void setIndeterminate(boolean indeterminate) {
        if (indeterminate != isIndeterminate()) {
            setState(indeterminate ? CheckState.MIXED : CheckState.UNCHECKED);
        }
    }

    /**
     * Keeps the box mixed while a signal is true, as {@link #setIndeterminate} does. Mixed is the value null, so a
     * signal that is bound to the value as well must take null.
     *
     * @param signal where null counts as false
     * @param writeCallback told when the box enters or leaves the mixed state by other means, or null. If the signal
     *     has not followed by the end of the request, the box returns to what it says.
     * @throws com.vaadin.flow.signals.BindingActiveException if a signal is bound already
     */
    public SignalBinding<Boolean> bindIndeterminate(
            Signal<Boolean> signal, @Nullable SerializableConsumer<Boolean> writeCallback) {
        return IndeterminateBinding.bind(this, signal, writeCallback);
    }

    /**
     * Sets whether the user cycles through checked, unchecked and mixed. The default is false.
     *
     * <p>In tri-state mode the empty value is null, so a null bean property shows as mixed and required means decided.
     * Otherwise it is false, so a null property shows as unchecked and required means ticked.
     */
    public void setTriState(boolean triState) {
        getElement().setProperty("triState", triState);
    }

    /** Whether the user cycles through all three states. */
    public boolean isTriState() {
        return getElement().getProperty("triState", false);
    }

    @Override
    public @Nullable Boolean getEmptyValue() {
        return isTriState() ? null : false;
    }

    /** Sets the text that a form submits for a ticked box. The default is {@code on}. */
    public void setSubmitValue(String submitValue) {
        getElement().setProperty("submitValue", Objects.requireNonNull(submitValue));
    }

    /** The text that a form submits for a ticked box. */
    public String getSubmitValue() {
        return getElement().getProperty("submitValue", "on");
    }

    @Override
    public Map<String, List<String>> getFormValues() {
        String name = getName();
        return name == null
                ? Map.of()
                : Map.of(name, getState() == CheckState.CHECKED ? List.of(getSubmitValue()) : List.of());
    }

    /** Sets the label's text, in place of a label component. */
    @Override
    public void setLabel(@Nullable String label) {
        setLabelComponent(null);
        getElement().setProperty("label", label);
    }

    /** Shows a component as the label, in place of the text. Null removes it. */
    public void setLabelComponent(@Nullable Component component) {
        // Most boxes have no children, and every one with a label comes through here.
        if (getElement().getChildCount() > 0) {
            SlotUtils.getElementsInSlot(this, "label").forEach(Element::removeAllChildren);
            SlotUtils.clearSlot(this, "label");
        }
        if (component != null) {
            SlotUtils.addToSlot(this, "label", new Element("label").appendChild(component.getElement()));
        }
    }

    /** Sets a text below the label that says what the choice means. Null removes it. */
    public void setDescription(@Nullable String description) {
        getElement().setProperty("description", description);
    }

    /** The text below the label, or null. */
    public @Nullable String getDescription() {
        return getElement().getProperty("description");
    }

    /** Shows a component in a ticked box, in place of the tick. Null restores the tick. */
    public void setCheckedIndicator(@Nullable Component indicator) {
        SlotUtils.setSlot(this, "checked-indicator", indicator);
    }

    /** Shows a component in a mixed box, in place of the dash. Null restores the dash. */
    public void setMixedIndicator(@Nullable Component indicator) {
        SlotUtils.setSlot(this, "mixed-indicator", indicator);
    }

    /** Replaces built-in texts. */
    public void setI18n(CheckboxI18n i18n) {
        setTexts(i18n);
    }

    /** The texts given to {@link #setI18n}, or null. */
    public @Nullable CheckboxI18n getI18n() {
        return (CheckboxI18n) getTexts();
    }

    // Compiled subclasses call it by this signature.
    @Override
    protected void setPresentationValue(@Nullable Boolean value) {
        super.setPresentationValue(value);
    }

    @Override
    protected @Nullable String findProblem(@Nullable Boolean value) {
        // Mixed is not the empty value here, so neither the base class nor Binder's asRequired would object.
        return value == null && isRequired() && !isTriState() ? text("required") : null;
    }

    /** The texts of a {@link Checkbox}. */
    public static class CheckboxI18n extends FieldI18n<CheckboxI18n> {
        private static final long serialVersionUID = 1L;

        /** Starts with no text replaced. */
        public CheckboxI18n() {}
    }
}
