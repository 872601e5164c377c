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
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.formwork.internal.FlowInternals;
import org.vaadin.addons.formwork.internal.SessionLock;
import tools.jackson.databind.JsonNode;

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
    private final int generation;
    private @Nullable Entries entries;
    private @Nullable UI ui;
    private Stage stage = Stage.VALIDATING;
    private boolean refused;
    private boolean deferred;
    private boolean everDeferred;
    private boolean actionCancelled;

    Submit(Form form, boolean fromClient) {
        this.form = form;
        this.fromClient = fromClient;
        ui = form.getUI().orElse(null);
        generation = form.resets.generation();
    }

    /** Has a button that disabled itself come back if this submit is refused. */
    void clicked(@Nullable Component button) {
        if (button != null) {
            buttons.add(button);
        }
    }

    void start(@Nullable BrowserEntries fromBrowser) {
        endOnFailure(() -> {
            Members members = Members.of(form);
            Verdict verdict = Verdict.of(form, members);
            if (!verdict.valid()) {
                invalid.addAll(verdict.invalidFields());
                refused = true;
                end();
                return;
            }
            entries = new Entries(form, members);
            if (fromBrowser == null && members.needsBrowser() && ui != null && FlowInternals.hasBrowser(ui)) {
                stage = Stage.AWAITING_BROWSER;
                askBrowser();
                form.setPending(true);
            } else {
                runListeners(fromBrowser == null ? BrowserEntries.NONE : fromBrowser);
            }
        });
    }

    /** Through the page, since Flow drops what comes from a disabled, inert or detached form. Asking again is harmless. */
    void askBrowser() {
        if (stage == Stage.AWAITING_BROWSER) {
            page().ifPresent(page -> page.executeJs(
                            "return Vaadin.Formwork.collect($0, $1)",
                            form.key,
                            entries().browserNamesJson())
                    .then(new Answer(), new Failure()));
        }
    }

    private Entries entries() {
        return Objects.requireNonNull(entries);
    }

    /** Whether the form has been reset, or shows another record, since this submit began. */
    private boolean movedOn() {
        return generation != form.resets.generation();
    }

    private void runListeners(BrowserEntries fromBrowser) {
        stage = Stage.IN_LISTENERS;
        entries().add(fromBrowser);
        ComponentUtil.fireEvent(
                form, new SubmitEvent(form, fromClient, entries().forListeners(), this));
        if (form.getAction() != null && !refused && !movedOn()) {
            // Only now: what the user does during a slow save is not validated, and stays out.
            entries().retakeFields(form);
            entries().retakeHidden(form);
        }
        if (deferred && !refused) {
            stage = Stage.DEFERRED;
            everDeferred = true;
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
        // Once the form has moved on, the field no longer shows what the message is about.
        if (field != null && !movedOn()) {
            invalid.add(field);
        }
        if (!movedOn()
                && field instanceof Component component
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
            send();
        }
    }

    private void send() {
        if (!movedOn()) {
            entries().retakeHidden(form);
        }
        page().ifPresent(page -> page.executeJs(
                "Vaadin.Formwork.send($0, $1, $2, $3, $4)",
                form.key,
                entries().browserNamesJson(),
                form.getAction(),
                form.getMethod().name(),
                entries().actionJson(everDeferred || movedOn())));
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

    /** No answer means that a plain HTML control is invalid, which the browser has told the user. */
    private void answered(Optional<BrowserEntries> answer) {
        if (stage != Stage.AWAITING_BROWSER) {
            return;
        }
        if (movedOn()) {
            LoggerFactory.getLogger(Form.class)
                    .warn(
                            "Refused a submit: the form was reset or given another record before the browser had sent the"
                                    + " texts of its controls. Do that in a submit listener, or name the fields by setFieldName.");
        }
        refused = answer.isEmpty() || movedOn();
        endOnFailure(() -> answer.filter(unused -> !refused).ifPresentOrElse(this::runListeners, this::end));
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
