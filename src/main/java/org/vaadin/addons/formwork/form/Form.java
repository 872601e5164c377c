package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.ClickNotifier;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.HasAriaLabel;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.selection.MultiSelect;
import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.dom.DomEventListener;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.shared.Registration;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.local.ValueSignal;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.bridge.internal.Wire;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.field.internal.BrowserModule;
import org.vaadin.addons.formwork.internal.BuildStamp;
import org.vaadin.addons.formwork.internal.Elements;

/**
 * A real {@code <form>}. Enter in a field, a submit button or {@link #submit} submits it.
 *
 * <p>The server first validates the fields: the first that is invalid, or required and empty, is brought into view,
 * takes focus and stops the submit. Then the submit listeners run, and may refuse it. Last, if there is an {@linkplain
 * #setAction action}, the browser sends the values there and leaves the page.
 */
@Tag("form")
public class Form extends Component implements HasComponents, HasSize, HasAriaLabel {
    private static final long serialVersionUID = 2L;

    @SuppressWarnings("unused") // It acts when a session is read.
    private final BuildStamp build = BuildStamp.CURRENT;

    /** How the browser sends the values to the action. */
    public enum Method {
        /** In the URL. */
        GET,
        /** In the request's body. */
        POST
    }

    /** By this the browser finds the form, even once it has been removed. */
    final String key = UUID.randomUUID().toString();

    final FieldNames names = new FieldNames();
    final HiddenValues hiddenValues = new HiddenValues(getElement());
    final FormError error = new FormError(getElement());

    @Nullable
    FormBinder<?> binder;

    final Resets resets = new Resets(this);
    private final SubmitButtons buttons = new SubmitButtons(this);
    private final ValueSignal<Boolean> pending = new ValueSignal<>(false);
    private @Nullable Submit current;

    /** A form that holds the given components. */
    public Form(Component... children) {
        // The server validates, so the browser's own bubbles stay out of it.
        getElement().setAttribute("novalidate", true).setAttribute("data-formwork", true);
        setMethod(Method.POST);
        Listener listener = new Listener();
        getElement().addEventListener("fw-submit", listener).addEventData(Wire.DETAIL);
        getElement().addEventListener("fw-reset", listener);
        // Listening here, not on the window, also reaches a form in a shadow root. The filters never match.
        getElement().addEventListener("submit", listener).setFilter("Vaadin.Formwork.onSubmit(event)");
        getElement().addEventListener("reset", listener).setFilter("Vaadin.Formwork.onReset(event)");
        addAttachListener(BrowserModule.FORM);
        addAttachListener(listener);
        add(children);
    }

    /** Sets the URL that the browser sends the values to. The default is null, which stays on the page. */
    public void setAction(@Nullable String url) {
        if (url != null
                && url.replaceAll("[\\x00-\\x20]", "").toLowerCase(Locale.ROOT).startsWith("javascript:")) {
            throw new IllegalArgumentException("A form's action cannot be a script: " + url);
        }
        Elements.setAttribute(getElement(), "action", url);
    }

    /** The URL that the browser sends the values to, or null. */
    public @Nullable String getAction() {
        return getElement().getAttribute("action");
    }

    /** Sets how the values go to the action. The default is POST. */
    public void setMethod(Method method) {
        getElement().setAttribute("method", method.name().toLowerCase(Locale.ROOT));
    }

    /** How the values go to the action. */
    public Method getMethod() {
        return "get".equals(getElement().getAttribute("method")) ? Method.GET : Method.POST;
    }

    /** Adds a value that is submitted but not shown, such as a CSRF token. Null removes it. */
    public void setHiddenValue(String name, @Nullable String value) {
        hiddenValues.set(name, value);
    }

    /**
     * Submits any field under a name, to the listeners and to the action, by its value on the server. Null takes the
     * name away.
     *
     * <p>The texts are those of Formwork's fields: strings, numbers, enums, UUIDs and ISO dates as they are, an empty text
     * for null, {@code on} for a ticked checkbox and nothing for an unticked one, and a collection as one text for each
     * item. Any other value needs a serializer, or a submit throws {@code IllegalStateException}. On one of Formwork's
     * fields this is {@code setName}.
     */
    public void setFieldName(HasValue<?, ?> field, @Nullable String name) {
        if (field instanceof FormField<?, ?> ours) {
            ours.setName(name);
        }
        names.set(field, field instanceof FormField ? null : name, null, false);
    }

    /** Submits a field under a name, as a serializer writes its value. A collection gives one text for each item. */
    public <V extends @Nullable Object> void setFieldName(
            HasValue<?, V> field, String name, Serializer<? super V> serializer) {
        names.set(field, Objects.requireNonNull(name), Objects.requireNonNull(serializer), false);
    }

    /** Submits a selection under a name, as a serializer writes each of its items. */
    public <I> void setFieldName(MultiSelect<?, I> field, String name, Serializer<I> itemSerializer) {
        names.set(field, Objects.requireNonNull(name), Objects.requireNonNull(itemSerializer), true);
    }

    @Override
    public void add(Collection<Component> components) {
        HasComponents.super.add(components);
        resets.settleBeforeResponse();
    }

    /** Removes the components. Hidden values stay. */
    @Override
    public void removeAll() {
        Elements.removeContent(getElement());
    }

    @Override
    public void addComponentAtIndex(int index, Component component) {
        // Flow counts elements, so the form's own go last.
        hiddenValues.moveLast();
        error.moveLast();
        HasComponents.super.addComponentAtIndex(index, component);
        resets.settleBeforeResponse();
    }

    /**
     * Makes a Binder's verdict the form's: every one of its validators can stop a submit, wherever its field is. A
     * warning does not. Validators of the whole bean take part after {@code setBean} and for records; for {@code readBean},
     * see {@link #setBinder(Binder, SerializableSupplier)}. Null, the default, goes by the form's own fields and their
     * bindings.
     */
    public void setBinder(@Nullable Binder<?> binder) {
        this.binder = binder == null ? null : new FormBinder<>(binder, null);
    }

    /**
     * The same for a buffered Binder with validators of the whole bean. Flow runs those only on a write, so each submit
     * first writes to a draft, which is then dropped. The Binder keeps its changes.
     *
     * @param draft gives a new bean, or a copy of the one being edited if a validator reads properties that are not bound
     */
    public <B> void setBinder(Binder<B> binder, SerializableSupplier<? extends B> draft) {
        this.binder = new FormBinder<>(binder, Objects.requireNonNull(draft));
    }

    /** Listens to submits that passed validation, and that no earlier listener has refused. */
    public Registration addSubmitListener(ComponentEventListener<SubmitEvent> listener) {
        return addListener(SubmitEvent.class, new UnlessRefused(Objects.requireNonNull(listener)));
    }

    /** Listens to submits that were stopped, by validation or by a submit listener. */
    public Registration addSubmitRefusedListener(ComponentEventListener<SubmitRefusedEvent> listener) {
        return addListener(SubmitRefusedEvent.class, listener);
    }

    /**
     * Makes a click on a Vaadin button, or on anything else, submit the form. It does not add the button.
     *
     * <p>Enter in a field stands for the first such button that is shown: it does nothing while that is disabled, and
     * disables one that has {@code setDisableOnClick}. Such a button is enabled again when the submit is refused.
     */
    public Registration addSubmitButton(ClickNotifier<?> button) {
        return buttons.add(button);
    }

    /**
     * Submits the form with the values that it has now, unless a submit is under way. The listeners run at once, except
     * in a form with controls whose texts only the browser has: then they run when it has answered, and the submit is
     * refused if the form has by then been reset or given another record.
     */
    public void submit() {
        start(false, null, null);
    }

    /**
     * True while a submit has been {@linkplain SubmitEvent#defer deferred}, or waits for the browser. The form then has
     * {@code aria-busy}, and ignores further submits.
     */
    public Signal<Boolean> pendingSignal() {
        return pending.asReadonly();
    }

    /**
     * Restores the initial value of every field, and removes the errors. That is what the field's Binder last read, after
     * which the Binder has no changes. Without a Binder it is the value at the last attach.
     */
    public void reset() {
        if (isAttached()) {
            getElement().executeJs("Vaadin.Formwork.reset(this)");
        }
        resets.reset(false);
    }

    /**
     * Makes the values on screen the ones that a reset restores. Call it after a save, or after showing another record
     * without a Binder. A value given to {@code setInitialValue} still wins.
     */
    public void rememberValues() {
        resets.noteAll();
    }

    void start(boolean fromClient, @Nullable Component button, @Nullable BrowserEntries entries) {
        if (current != null) {
            current.clicked(button);
            return;
        }
        Submit submit = new Submit(this, fromClient);
        current = submit;
        submit.clicked(button);
        submit.start(entries);
    }

    void setPending(boolean value) {
        Elements.setAttribute(getElement(), "aria-busy", value ? "true" : null);
        if (!Boolean.valueOf(value).equals(pending.peek())) {
            pending.set(value);
        }
    }

    void ended() {
        current = null;
        setPending(false);
    }

    private void submittedInBrowser(BrowserEntries entries) {
        Component button = entries.nativeButton() ? null : buttons.first().orElse(null);
        if (current != null || (button != null && !Elements.isEnabled(button.getElement()))) {
            return;
        }
        if (button != null) {
            SubmitButtons.setEnabledIfSelfDisabling(button, false);
        }
        start(true, button, entries);
    }

    private final class Listener implements DomEventListener, ComponentEventListener<AttachEvent> {
        private static final long serialVersionUID = 1L;

        @Override
        public void handleEvent(DomEvent event) {
            switch (event.getType()) {
                case "fw-submit" ->
                    BrowserEntries.read(event.getEventData().path(Wire.DETAIL))
                            .ifPresent(Form.this::submittedInBrowser);
                case "fw-reset" -> resets.reset(true);
                default -> {}
            }
        }

        @Override
        public void onComponentEvent(AttachEvent event) {
            getElement().executeJs("Vaadin.Formwork.register(this, $0)", key);
            resets.attached(event.getUI());
            if (current != null) {
                // A resync or a reload loses a question that was on its way.
                current.askBrowser();
            }
        }
    }

    private record UnlessRefused(ComponentEventListener<SubmitEvent> listener)
            implements ComponentEventListener<SubmitEvent> {
        @Override
        public void onComponentEvent(SubmitEvent event) {
            if (!event.submit.isRefused()) {
                listener.onComponentEvent(event);
            }
        }
    }
}
