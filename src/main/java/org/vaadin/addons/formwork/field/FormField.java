package org.vaadin.addons.formwork.field;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.AbstractField.ComponentValueChangeEvent;
import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.shared.HasThemeVariant;
import com.vaadin.flow.component.shared.HasValidationProperties;
import com.vaadin.flow.component.shared.InputField;
import com.vaadin.flow.data.binder.HasValidator;
import com.vaadin.flow.data.binder.ValidationResult;
import com.vaadin.flow.data.binder.ValidationStatusChangeEvent;
import com.vaadin.flow.data.binder.ValidationStatusChangeListener;
import com.vaadin.flow.data.binder.Validator;
import com.vaadin.flow.dom.DomEvent;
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
import org.vaadin.addons.formwork.internal.BrowserModule;
import org.vaadin.addons.formwork.internal.Elements;
import org.vaadin.addons.formwork.internal.Texts;
import org.vaadin.addons.formwork.internal.Wire;

/**
 * What all Formwork fields share: the features of a Vaadin field, and taking part in an HTML form. Extend one of the
 * fields, not this class.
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
    private static final long serialVersionUID = 1L;

    private final BrowserModule module;
    private final Validation validation = new Validation();
    private @Nullable FieldI18n<?> texts;
    private T initialValue;
    private boolean initialValueFixed;
    private boolean everAttached;
    private @Nullable BoundSignal<T> boundSignal;
    private transient boolean applyingUserInput;

    /**
     * Internal.
     *
     * @hidden
     */
    protected FormField(BrowserModule module, T emptyValue) {
        super(emptyValue);
        this.module = module;
        this.initialValue = emptyValue;
        addValueChangeListener(event -> revalidate());
        // Listeners, because a subclass that overrides onAttach need not call super in Vaadin.
        addAttachListener(this::attached);
        getElement()
                .addEventListener(Wire.REQUEST_EVENT, this::handleFormRequest)
                .addEventData(Wire.DETAIL);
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
        } else if (!fromSignal && !applyingUserInput) {
            setPresentationValue(value);
        }
    }

    @Override
    public SignalBinding<T> bindValue(Signal<T> signal, @Nullable SerializableConsumer<T> writeCallback) {
        BoundSignal<T> bound = new BoundSignal<>(signal, writeCallback != null);
        SignalBinding<T> binding = super.bindValue(bound, writeCallback);
        bound.wasJustRead();
        boundSignal = bound;
        return binding;
    }

    /** Sets the value that a reset restores. The default is the value that the field first showed. */
    public void setInitialValue(T value) {
        initialValue = value;
        initialValueFixed = true;
    }

    /** Restores the initial value, and removes half-typed input and the error. A one-way binding is left alone. */
    public void reset() {
        reset(false);
    }

    private void reset(boolean fromClient) {
        if (boundSignal != null && !boundSignal.writable) {
            return;
        }
        T value = restorable(initialValue);
        // Presentation first: a listener may replace the value, and its choice must stay on screen.
        setPresentationValue(value);
        boolean changes = !valueEquals(getValue(), value);
        setModelValue(value, fromClient);
        if (!changes && isInvalid()) {
            validityChanged();
        }
        validation.show(this, null);
        setInvalid(false);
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
     * constraints. Under manual validation, an error that the application set stays and counts.
     *
     * @return whether the field is valid
     */
    public boolean validate() {
        validityChanged();
        String problem = problemOf(getValue(), true);
        if (problem != null && !isInvalid()) {
            validation.show(this, problem);
        }
        return !isInvalid();
    }

    /** Checks the field's constraints and unreadable input. Under a Binder, an empty field is left to asRequired. */
    @Override
    public Validator<T> getDefaultValidator() {
        return (value, context) -> {
            String problem = problemOf(value, context == null);
            return problem == null ? ValidationResult.ok() : ValidationResult.error(problem);
        };
    }

    private @Nullable String problemOf(T value, boolean withRequired) {
        String problem = findProblem(value);
        return problem == null && withRequired && isRequired() && valueEquals(value, getEmptyValue())
                ? text("required")
                : problem;
    }

    @Override
    public Registration addValidationStatusChangeListener(ValidationStatusChangeListener<T> listener) {
        return addListener(
                ValidityEvent.class,
                event -> listener.validationStatusChanged(new ValidationStatusChangeEvent<>(this, !isInvalid())));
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

    private void attached(AttachEvent event) {
        everAttached = true;
        module.loadInto(event.getUI());
        refreshTexts();
        if (!initialValueFixed) {
            initialValue = getValue();
            // A view often fills its fields after they are attached, as in afterNavigation.
            Elements.beforeResponse(getElement(), () -> setInitialValue(initialValueFixed ? initialValue : getValue()));
        }
    }

    private void handleFormRequest(DomEvent event) {
        if (isReadOnly() || !Elements.isEnabled(getElement())) {
            return;
        }
        switch (event.getEventData().path(Wire.DETAIL).asString("")) {
            case "reset" -> reset(true);
            case "validate" -> validate();
            default -> {}
        }
    }

    /**
     * Internal: the message for a value that breaks a constraint other than being required, or null.
     *
     * @hidden
     */
    protected abstract @Nullable String findProblem(T value);

    /**
     * Internal: what is left of the initial value for a reset to restore.
     *
     * @hidden
     */
    protected T restorable(T initial) {
        return initial;
    }

    /**
     * Internal: runs what follows from the user's input, during which setting the same value is an echo.
     *
     * @hidden
     */
    protected final void applyUserInput(Runnable action) {
        applyingUserInput = true;
        try {
            action.run();
        } finally {
            applyingUserInput = false;
        }
    }

    /**
     * Internal: updates the error that the field shows.
     *
     * @hidden
     */
    protected final void revalidate() {
        validation.update(this, problemOf(getValue(), true));
    }

    /**
     * Internal: the validity may have changed while the value has not, which a Binder would otherwise miss.
     *
     * @hidden
     */
    protected final void validityChanged() {
        revalidate();
        fireEvent(new ValidityEvent(this));
    }

    /**
     * Internal: applies a changed constraint, without marking an untouched empty field.
     *
     * @hidden
     */
    protected final void constraintChanged() {
        boolean changed = validation.showsOwnError(this)
                ? !validation.shows(problemOf(getValue(), true))
                : !isEmpty() && findProblem(getValue()) != null;
        if (changed) {
            validityChanged();
        }
    }

    /**
     * Internal: the locale or the texts have changed.
     *
     * @hidden
     */
    protected void refreshTexts() {
        if (validation.showsOwnError(this)) {
            revalidate();
        }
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
        String replacement = texts == null ? null : texts.text(key);
        return Texts.fill(replacement == null ? Texts.get(key, getLocale()) : replacement, arguments);
    }

    private static final class ValidityEvent extends ComponentEvent<FormField<?, ?>> {
        private static final long serialVersionUID = 1L;

        ValidityEvent(FormField<?, ?> source) {
            super(source, false);
        }
    }
}
