package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.ClickNotifier;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.HasAriaLabel;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.internal.BrowserModule;
import org.vaadin.addons.formwork.internal.Elements;
import org.vaadin.addons.formwork.internal.Wire;

/**
 * A real {@code <form>}. Enter in a field, a submit button or {@link #submit} submits it.
 *
 * <p>The server first validates the fields: the first that is invalid, or required and empty, takes focus and stops
 * the submit. Then the submit listeners run. Last, if there is an {@linkplain #setAction action}, the browser sends the
 * values there and leaves the page.
 */
@Tag("form")
public class Form extends Component implements HasComponents, HasSize, HasAriaLabel {
    private static final long serialVersionUID = 1L;

    /** How the browser sends the values to the action. */
    public enum Method {
        /** In the URL. */
        GET,
        /** In the request's body. */
        POST
    }

    private final Map<String, Element> hiddenInputs = new LinkedHashMap<>();
    private @Nullable Binder<?> binder;
    private boolean rememberScheduled;

    /** A form that holds the given components. */
    public Form(Component... children) {
        // The server validates, so the browser's own bubbles stay out of it.
        getElement().setAttribute("novalidate", true).setAttribute("data-formwork", true);
        setMethod(Method.POST);
        getElement().addEventListener("fw-submit", this::submitted).addEventData(Wire.DETAIL);
        getElement().addEventListener("fw-reset", event -> OtherFields.reset(Controls.of(this), true));
        // Listening here, not on the window, also reaches a form in a shadow root. The filters never match.
        getElement().addEventListener("submit", event -> {}).setFilter("Vaadin.Formwork.onSubmit(event)");
        getElement().addEventListener("reset", event -> {}).setFilter("Vaadin.Formwork.onReset(event)");
        addAttachListener(this::attached);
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
        Element old = hiddenInputs.remove(name);
        if (old != null) {
            old.removeFromParent();
        }
        if (value != null) {
            // The slot tells Flow that this is not content, so that bindChildren and removeAll leave it alone.
            Element input = new Element("input")
                    .setAttribute("type", "hidden")
                    .setAttribute("slot", "hidden")
                    .setAttribute("name", name)
                    .setAttribute("value", value);
            hiddenInputs.put(name, input);
            getElement().appendChild(input);
        }
    }

    @Override
    public void add(Collection<Component> components) {
        HasComponents.super.add(components);
        rememberValues();
    }

    /** Removes the components. Hidden values stay. */
    @Override
    public void removeAll() {
        Elements.removeContent(getElement());
    }

    @Override
    public void addComponentAtIndex(int index, Component component) {
        // Flow counts elements, so the hidden inputs go last.
        hiddenInputs.values().forEach(getElement()::appendChild);
        HasComponents.super.addComponentAtIndex(index, component);
        rememberValues();
    }

    /**
     * Lets every validator of a Binder stop a submit: also those of the bean, of Vaadin's own untouched fields, and of
     * fields that show their errors elsewhere. Null, the default, goes by what the fields themselves say.
     */
    public void setBinder(@Nullable Binder<?> binder) {
        this.binder = binder;
    }

    /** Listens to submits that passed validation. */
    public Registration addSubmitListener(ComponentEventListener<SubmitEvent> listener) {
        return addListener(SubmitEvent.class, listener);
    }

    /** Makes a click on a Vaadin button, or on anything else, submit the form. It does not add the button. */
    public Registration addSubmitButton(ClickNotifier<?> button) {
        return button.addClickListener(event -> submit(event.isFromClient()));
    }

    /**
     * Submits the form. The listeners run at once, unless the form has named controls other than Formwork's fields:
     * their values are first fetched from the browser.
     */
    public void submit() {
        submit(false);
    }

    private void submit(boolean fromClient) {
        Controls controls = Controls.of(this);
        if (controls.hasBrowserValues(hiddenInputs.values()) && isAttached()) {
            getElement().executeJs("Vaadin.Formwork.submit(this, $0)", fromClient);
        } else {
            complete(controls, new Submission(fromClient, List.of()));
        }
    }

    /** Restores the initial value of every field, and removes their errors. */
    public void reset() {
        Controls controls = Controls.of(this);
        controls.fields().forEach(field -> field.reset());
        OtherFields.reset(controls, false);
        if (isAttached()) {
            getElement().executeJs("Vaadin.Formwork.reset(this)");
        }
    }

    private void attached(AttachEvent event) {
        BrowserModule.FORM.loadInto(event.getUI());
        rememberScheduled = false;
        rememberValues();
    }

    private void rememberValues() {
        if (isAttached() && !rememberScheduled) {
            rememberScheduled = true;
            Elements.beforeResponse(getElement(), () -> {
                rememberScheduled = false;
                OtherFields.remember(Controls.of(this));
            });
        }
    }

    private void submitted(DomEvent event) {
        Submission.read(event.getEventData().path(Wire.DETAIL))
                .ifPresent(submission -> complete(Controls.of(this), submission));
    }

    private void complete(Controls controls, Submission submission) {
        boolean binderValid = binder == null || binder.validate().isOk();
        if (!controls.validate() || !binderValid) {
            return;
        }
        Map<String, List<String>> known = controls.values();
        hiddenInputs.forEach((name, input) ->
                known.computeIfAbsent(name, key -> new ArrayList<>()).add(input.getAttribute("value")));
        SubmitEvent event = new SubmitEvent(this, submission.fromClient(), submission.valuesWith(known));
        fireEvent(event);
        if (getAction() != null && !event.isActionCancelled()) {
            getElement().executeJs("Vaadin.Formwork.send(this)");
        }
    }
}
