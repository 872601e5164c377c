package org.vaadin.addons.formwork.field;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.AbstractField.ComponentValueChangeEvent;
import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.shared.HasThemeVariant;
import com.vaadin.flow.component.shared.HasValidationProperties;
import com.vaadin.flow.component.shared.InputField;
import com.vaadin.flow.data.binder.Binder.Binding;
import com.vaadin.flow.data.binder.HasValidator;
import com.vaadin.flow.data.binder.ValidationResult;
import com.vaadin.flow.data.binder.ValidationStatusChangeEvent;
import com.vaadin.flow.data.binder.ValidationStatusChangeListener;
import com.vaadin.flow.data.binder.Validator;
import com.vaadin.flow.data.binder.ValueContext;
import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.dom.DomEventListener;
import com.vaadin.flow.dom.SignalBinding;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import com.vaadin.flow.shared.Registration;
import com.vaadin.flow.signals.Signal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.internal.Wire;
import org.vaadin.addons.formwork.field.internal.BinderVerdict;
import org.vaadin.addons.formwork.field.internal.Bindings;
import org.vaadin.addons.formwork.field.internal.InitialValue;
import org.vaadin.addons.formwork.field.internal.Texts;
import org.vaadin.addons.formwork.internal.BuildStamp;
import org.vaadin.addons.formwork.internal.Elements;
import org.vaadin.addons.formwork.internal.FlowInternals;

/**
 * What all Formwork fields share: the features of a Vaadin field, validation, and taking part in an HTML form.
 *
 * <p>For a field of your own, extend {@link SyncedField}. Extend this class only if what is on screen is more than the
 * value, as half a date is. Then keep that in a {@code SyncedState} named {@code value}, show values in {@code
 * setPresentationValue}, and report the user's by {@code setModelValue}.
 *
 * <p>The hooks are {@link #findProblem} and {@link #refreshTexts}. A field calls {@link #constraintChanged} and {@link
 * #validityChanged}.
 *
 * @param <C> the field's own type
 * @param <T> the type of its value
 */
public abstract class FormField<C extends FormField<C, T>, T extends @Nullable Object> extends AbstractField<C, T>
        implements InputField<ComponentValueChangeEvent<C, T>, T>,
                HasInputs<C>,
                HasThemeVariant<FieldVariant>,
                HasValidationProperties,
                HasValidator<T>,
                LocaleChangeObserver {
    private static final long serialVersionUID = 2L;

    @SuppressWarnings("unused") // It acts when a session is read.
    private final BuildStamp build = BuildStamp.CURRENT;

    private final Validation validation = new Validation();
    private final InitialValue initial;
    private @Nullable FieldI18n<?> texts;
    private boolean everAttached;
    private @Nullable BoundSignal<T> boundSignal;
    private transient boolean reportingInput;

    /** A field that starts with its empty value. */
    protected FormField(T emptyValue) {
        super(emptyValue);
        initial = InitialValue.of(this);
        // Listeners, because a subclass that overrides onAttach need not call super in Vaadin.
        Listener listener = new Listener();
        addValueChangeListener(listener);
        addAttachListener(listener);
        getElement().addEventListener(Wire.REQUEST_EVENT, listener).addEventData(Wire.DETAIL);
    }

    /** Sets the name that a form submits the value under. Without one, which is the default, nothing is submitted. */
    public void setName(@Nullable String name) {
        Elements.setAttribute(getElement(), "name", name == null || name.isEmpty() ? null : name);
    }

    /** The name that a form submits the value under, or null. */
    public @Nullable String getName() {
        return getElement().getAttribute("name");
    }

    /** Makes the field part of the form with this id, wherever that is. Null means the form around the field. */
    public void setFormId(@Nullable String formId) {
        Elements.setAttribute(getElement(), "form", formId);
    }

    /** The id given to {@link #setFormId}, or null. */
    public @Nullable String getFormId() {
        return getElement().getAttribute("form");
    }

    /** What the field submits while it is enabled: each of its names, with any number of texts. */
    public abstract Map<String, List<String>> getFormValues();

    /**
     * Sets the value and shows it. Half-typed input goes even if the value stays the same, except when this call only
     * echoes the field's own value from a listener or a bound signal.
     */
    @Override
    public void setValue(T value) {
        boolean fromSignal = boundSignal != null && boundSignal.wasJustRead();
        if (!valueEquals(value, getValue())) {
            super.setValue(value);
        } else if (!fromSignal && !reportingInput) {
            setPresentationValue(value);
        }
    }

    @Override
    public SignalBinding<T> bindValue(Signal<T> signal, @Nullable SerializableConsumer<T> writeCallback) {
        BoundSignal<T> bound = new BoundSignal<>(signal);
        SignalBinding<T> binding = super.bindValue(bound, writeCallback);
        bound.wasJustRead();
        boundSignal = bound;
        return binding;
    }

    @Override
    protected void setModelValue(T value, boolean fromClient) {
        report(fromClient, () -> super.setModelValue(value, fromClient));
    }

    /** While listeners hear of the user's input, setting the same value is an echo. */
    private void report(boolean input, Runnable tellListeners) {
        boolean before = reportingInput;
        reportingInput |= input;
        try {
            tellListeners.run();
        } finally {
            reportingInput = before;
        }
    }

    /**
     * Sets the value that a reset restores. The default is what the field's Binder last read, or without one the value
     * that it showed when it was last attached.
     */
    public void setInitialValue(T value) {
        initial.fix(value);
    }

    /** Restores the initial value, and removes half-typed input and the error. A one-way binding is left alone. */
    public void reset() {
        if (FlowInternals.isBoundOneWay(this)) {
            return;
        }
        initial.restore(this::restore);
        validation.show(this, null);
    }

    private boolean restore(T wanted, boolean fromClient) {
        T value = restorable(wanted);
        // Presentation first: a listener may replace the value, and its choice must stay on screen.
        setPresentationValue(value);
        boolean changes = !valueEquals(getValue(), value);
        setModelValue(value, fromClient);
        if (!changes && isInvalid()) {
            announceValidity(false);
        }
        return valueEquals(getValue(), wanted);
    }

    /** Makes the field required. The same as {@link #setRequiredIndicatorVisible}. */
    public void setRequired(boolean required) {
        setRequiredIndicatorVisible(required);
    }

    /** Whether the field is required. */
    public boolean isRequired() {
        return isRequiredIndicatorVisible();
    }

    @Override
    public void setInvalid(boolean invalid) {
        // Vaadin's default also runs a script, for elements that validate themselves. Ours do not.
        getElement().setProperty("invalid", invalid);
    }

    @Override
    public void setManualValidation(boolean enabled) {
        validation.setManual(enabled);
    }

    /**
     * Checks the field as a submit does, and shows the error: first by the validators of its Binder, then by its own
     * constraints. Under manual validation, an error that the application set stays and counts. A warning does not.
     * The Binder takes this for no change, and writes nothing.
     *
     * @return whether the field is valid
     */
    public boolean validate() {
        announceValidity(false);
        BinderVerdict verdict = BinderVerdict.show(this);
        if (verdict == BinderVerdict.ERROR) {
            return false;
        }
        String problem = problemOf(getValue(), true);
        if (problem == null) {
            return verdict == BinderVerdict.WARNING || !isInvalid();
        }
        if (verdict == BinderVerdict.WARNING) {
            setErrorMessage(null);
        }
        if (verdict == BinderVerdict.WARNING || !isInvalid()) {
            validation.show(this, problem);
        }
        return false;
    }

    /** Checks the field's constraints and unreadable input. Under a Binder, an empty field is left to asRequired. */
    @Override
    public Validator<T> getDefaultValidator() {
        return new Constraints();
    }

    /** The message for input on screen that is no value at all. */
    @Nullable
    String unreadableInput() {
        return null;
    }

    private @Nullable String problemOf(T value, boolean withRequired) {
        String unreadable = unreadableInput();
        String problem = unreadable != null ? unreadable : findProblem(value);
        return problem == null && withRequired && isRequired() && valueEquals(value, getEmptyValue())
                ? text("required")
                : problem;
    }

    @Override
    public Registration addValidationStatusChangeListener(ValidationStatusChangeListener<T> listener) {
        // A Binder calls this as it binds the field.
        initial.followBinder();
        return addListener(ValidityEvent.class, new ValidityListener(listener));
    }

    @Override
    protected Locale getLocale() {
        return getUI().map(UI::getLocale).orElseGet(super::getLocale);
    }

    @Override
    public void localeChange(LocaleChangeEvent event) {
        // Flow also calls this on attach, ahead of the listener that does the same.
        if (everAttached) {
            refreshTexts();
        }
    }

    /**
     * Gives the message for a value that breaks a constraint, or null. It is also given the empty value, though being
     * required is checked already. By default nothing is a problem.
     */
    protected @Nullable String findProblem(T value) {
        return null;
    }

    /** Call this when {@link #findProblem} has a new rule. An untouched empty field is not marked for it. */
    protected final void constraintChanged() {
        boolean changed = validation.showsOwnError(this)
                ? !validation.shows(problemOf(getValue(), true))
                : !isEmpty() && findProblem(getValue()) != null;
        if (!changed) {
            return;
        }
        // Only an edit that the Binder has held back is offered to it again.
        boolean heldBack = Bindings.of(this).stream().anyMatch(Binding::hasChanges);
        announceValidity(heldBack);
        if (!heldBack) {
            BinderVerdict.show(this);
        }
    }

    /**
     * Call this when input has changed the validity but not the value, as unreadable text in an empty field does. A
     * Binder takes it for an edit.
     */
    protected final void validityChanged() {
        report(true, () -> announceValidity(true));
    }

    private void announceValidity(boolean edit) {
        revalidate();
        fireEvent(new ValidityEvent(this, edit));
    }

    /** Called on attach and when the locale changes. An override sends its own texts, and calls this one. */
    protected void refreshTexts() {
        if (validation.showsOwnError(this)) {
            revalidate();
        }
    }

    /**
     * Internal: what is left of the initial value for a reset to restore.
     *
     * @hidden
     */
    protected T restorable(T initial) {
        return initial;
    }

    /**
     * Internal: updates the error that the field shows, and tells no one.
     *
     * @hidden
     */
    protected final void revalidate() {
        validation.update(this, problemOf(getValue(), true));
    }

    /**
     * Internal.
     *
     * @hidden
     */
    protected final void setTexts(FieldI18n<?> texts) {
        this.texts = Objects.requireNonNull(texts);
        refreshTexts();
    }

    /**
     * Internal.
     *
     * @hidden
     */
    protected final @Nullable FieldI18n<?> getTexts() {
        return texts;
    }

    /**
     * Internal: the application's text for a key, or else the built-in one.
     *
     * @hidden
     */
    protected final String text(String key, Object... arguments) {
        return Texts.get(key, texts == null ? null : texts.text(key), getLocale(), arguments);
    }

    private final class Listener
            implements ValueChangeListener<ValueChangeEvent<T>>, ComponentEventListener<AttachEvent>, DomEventListener {
        private static final long serialVersionUID = 1L;

        @Override
        public void valueChanged(ValueChangeEvent<T> event) {
            revalidate();
        }

        @Override
        public void onComponentEvent(AttachEvent event) {
            everAttached = true;
            refreshTexts();
        }

        /** A plain form's request. */
        @Override
        public void handleEvent(DomEvent event) {
            if (isReadOnly() || !Elements.isEnabled(getElement())) {
                return;
            }
            switch (event.getEventData().path(Wire.DETAIL).asString("")) {
                case "reset" -> initial.asUser(FormField.this::reset);
                case "validate" -> validate();
                default -> {}
            }
        }
    }

    private final class Constraints implements Validator<T> {
        private static final long serialVersionUID = 1L;

        @Override
        public ValidationResult apply(T value, @Nullable ValueContext context) {
            String problem = problemOf(value, context == null);
            return problem == null ? ValidationResult.ok() : ValidationResult.error(problem);
        }
    }

    private final class ValidityListener implements ComponentEventListener<ValidityEvent> {
        private static final long serialVersionUID = 1L;

        private final ValidationStatusChangeListener<T> listener;

        ValidityListener(ValidationStatusChangeListener<T> listener) {
            this.listener = listener;
        }

        @Override
        public void onComponentEvent(ValidityEvent event) {
            // A Binder would mark the field as changed, and run the bean's setter.
            if (event.edit || FlowInternals.bindingBehind(listener).isEmpty()) {
                listener.validationStatusChanged(new ValidationStatusChangeEvent<>(FormField.this, !isInvalid()));
            }
        }
    }

    private static final class ValidityEvent extends ComponentEvent<FormField<?, ?>> {
        private static final long serialVersionUID = 1L;

        private final boolean edit;

        ValidityEvent(FormField<?, ?> source, boolean edit) {
            super(source, false);
            this.edit = edit;
        }
    }
}
