package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.page.Page;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.formwork.internal.FlowInternals;
import org.vaadin.addons.formwork.internal.SessionLock;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * One submit, however it was started: validation, the browser's own values if there are any, the listeners, and the
 * action. It ends exactly once, accepted or refused.
 */
final class Submit implements Serializable {
    private static final long serialVersionUID = 1L;

    private enum Stage {
        VALIDATING,
        AWAITING_BROWSER,
        IN_LISTENERS,
        DEFERRED,
        ENDED
    }

    private final Form form;
    private final boolean fromClient;
    private final List<Component> buttons = new ArrayList<>();
    private final List<HasValue<?, ?>> invalid = new ArrayList<>();
    private final List<Component> submitted = new ArrayList<>();
    private final Set<String> browserNames = new LinkedHashSet<>();
    private Map<String, List<String>> values = Map.of();
    private Map<String, List<String>> presumed = Map.of();
    private @Nullable UI ui;
    private Stage stage = Stage.VALIDATING;
    private boolean refused;
    private boolean deferred;
    private boolean actionCancelled;

    Submit(Form form, boolean fromClient) {
        this.form = form;
        this.fromClient = fromClient;
        ui = form.getUI().orElse(null);
    }

    /** Has a button that disabled itself come back if this submit is refused. */
    void clicked(@Nullable Component button) {
        if (button != null) {
            buttons.add(button);
        }
    }

    void start(@Nullable BrowserEntries entries) {
        endOnFailure(() -> {
            Members members = Members.of(form);
            Verdict verdict = Verdict.of(form, members);
            if (!verdict.valid()) {
                invalid.addAll(verdict.invalidFields());
                refused = true;
                end();
                return;
            }
            // All is taken now: the application may disable or remove the form before the browser has answered.
            List<Member> included = members.submitted();
            included.forEach(member -> submitted.add(member.component()));
            values = members.values(included);
            browserNames.addAll(members.browserNames());
            boolean hasBrowser = ui != null && FlowInternals.hasBrowser(ui);
            presumed = hasBrowser ? Map.of() : members.presumedBrowserValues();
            if (entries == null && hasBrowser && !browserNames.isEmpty()) {
                stage = Stage.AWAITING_BROWSER;
                askBrowser();
                form.setPending(true);
            } else {
                runListeners(entries == null ? BrowserEntries.NONE : entries);
            }
        });
    }

    /** Through the page, since Flow drops what comes from a disabled, inert or detached form. Asking again is harmless. */
    void askBrowser() {
        if (stage == Stage.AWAITING_BROWSER) {
            page().ifPresent(page -> page.executeJs(
                            "return Vaadin.Formwork.collect($0, $1)", form.key, json(browserNames))
                    .then(new Answer(), new Failure()));
        }
    }

    private void runListeners(BrowserEntries entries) {
        stage = Stage.IN_LISTENERS;
        Map<String, List<String>> others = new LinkedHashMap<>(presumed);
        others.putAll(entries.byName());
        // The browser has no say under a name that the server knows.
        Map<String, List<String>> all = new LinkedHashMap<>(values);
        others.forEach(all::putIfAbsent);
        ComponentUtil.fireEvent(form, new SubmitEvent(form, fromClient, FormValues.ofLists(all), this));
        if (form.getAction() != null && !refused) {
            // A listener may have set a value. What the user does during a slow save is not validated, and stays out.
            Members members = Members.of(form);
            // Disabling or hiding the whole form for the save takes no field out of it.
            Place place = Place.of(form.getElement());
            boolean putAway = !place.isEnabled() || !place.isVisible();
            values = members.values(members.fields().stream()
                    .filter(member -> putAway ? submitted.contains(member.component()) : member.isSubmitted())
                    .toList());
        }
        if (deferred && !refused) {
            stage = Stage.DEFERRED;
            form.setPending(true);
        } else {
            end();
        }
    }

    boolean isRefused() {
        return refused;
    }

    void cancelAction() {
        actionCancelled = true;
    }

    void defer() {
        if (stage != Stage.IN_LISTENERS) {
            throw new IllegalStateException("A submit can be deferred only inside a submit listener.");
        }
        deferred = true;
    }

    void complete() {
        SessionLock.require(form, "SubmitEvent.complete");
        deferred = false;
        if (stage == Stage.DEFERRED) {
            end();
        }
    }

    void refuse(@Nullable HasValue<?, ?> field, String message) {
        SessionLock.require(form, "SubmitEvent.refuse");
        if (stage == Stage.ENDED && !refused) {
            throw new IllegalStateException(
                    "The submit has been accepted already. To refuse it later, call defer() in the listener.");
        }
        refused = true;
        if (field != null) {
            invalid.add(field);
        }
        if (field instanceof Component component
                && field instanceof HasValidation
                && Members.of(form)
                        .find(field)
                        .filter(member -> member.place().isVisible())
                        .isPresent()) {
            FieldError.show(component, message);
        } else {
            form.error.add(message);
        }
        if (stage == Stage.DEFERRED) {
            end();
        }
    }

    private void end() {
        release(refused);
        if (refused) {
            Members members = Members.of(form);
            members.fields().stream()
                    .filter(member -> invalid.contains(member.field()) && member.isSubmitted())
                    .findFirst()
                    .ifPresentOrElse(Member::focus, form.error::focus);
            ComponentUtil.fireEvent(form, new SubmitRefusedEvent(form, fromClient, invalid, form.error.text()));
        } else if (form.getAction() != null && !actionCancelled) {
            page().ifPresent(page -> page.executeJs(
                    "Vaadin.Formwork.send($0, $1, $2, $3, $4)",
                    form.key,
                    json(browserNames),
                    form.getAction(),
                    form.getMethod().name(),
                    json(values.entrySet().stream()
                            .map(entry -> List.of(entry.getKey(), entry.getValue()))
                            .toList())));
        }
    }

    private void release(boolean enableButtons) {
        stage = Stage.ENDED;
        form.ended();
        if (enableButtons) {
            buttons.forEach(button -> SubmitButtons.setEnabledIfSelfDisabling(button, true));
        }
    }

    /** A listener or a validator that throws must not leave the form stuck. */
    private void endOnFailure(Runnable step) {
        boolean done = false;
        try {
            step.run();
            done = true;
        } finally {
            if (!done && stage != Stage.ENDED) {
                refused = true;
                release(true);
            }
        }
    }

    private Optional<Page> page() {
        ui = form.getUI().orElse(ui);
        return Optional.ofNullable(ui)
                .filter(current -> current.getSession() != null)
                .map(UI::getPage);
    }

    private static String json(Collection<?> data) {
        return JsonMapper.shared().writeValueAsString(data);
    }

    /** No entries mean that a plain HTML control is invalid, which the browser has told the user. */
    private void answered(Optional<BrowserEntries> entries) {
        if (stage == Stage.AWAITING_BROWSER) {
            refused = entries.isEmpty();
            endOnFailure(() -> entries.ifPresentOrElse(this::runListeners, this::end));
        }
    }

    private final class Answer implements SerializableConsumer<JsonNode> {
        private static final long serialVersionUID = 1L;

        @Override
        public void accept(JsonNode answer) {
            answered(BrowserEntries.read(answer));
        }
    }

    private final class Failure implements SerializableConsumer<String> {
        private static final long serialVersionUID = 1L;

        @Override
        public void accept(String error) {
            LoggerFactory.getLogger(Form.class)
                    .warn("The browser could not give the values of a form's plain controls");
            answered(Optional.empty());
        }
    }
}
