package org.vaadin.addons.formwork.bridge;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.communication.PushMode;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.local.ValueSignal;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.internal.SessionLock;

/**
 * Runs slow work for a component on a virtual thread, and gives its progress as a signal. Effects that read the signal
 * run with the component's UI and the session's lock.
 *
 * <p>Work starts when the component is attached. A newer request interrupts an older one, whose result is dropped. A
 * lasting detach does the same, and attaching again starts over. Results reach the browser with or without push.
 *
 * <p>The worker thread gets no thread locals: no current UI, session or security context. Pass in what the work needs.
 *
 * @param <T> the type of the result, which the session stores
 */
public final class Resource<T> implements Signal<Resource.State<T>> {
    private static final long serialVersionUID = 1L;
    private static final int FIRST_POLL_MS = 100;
    private static final int LAST_POLL_MS = 1000;
    private static final int POLL_WITH_PUSH_MS = 5000;

    /**
     * How far the work has come.
     *
     * @param loading whether a result is awaited
     * @param value the newest result, kept during a reload and after a failure, or null before the first
     * @param failure what the newest request threw, or null
     * @param <T> the type of the result
     */
    public record State<T>(
            boolean loading, @Nullable T value, @Nullable Throwable failure) implements Serializable {}

    /**
     * Slow work.
     *
     * @param <T> the type of the result
     */
    @FunctionalInterface
    public interface Work<T> extends Serializable {
        /** Does the work, without the session's lock. */
        T run() throws Exception;
    }

    /**
     * Slow work that depends on a value.
     *
     * @param <P> the type of the value
     * @param <T> the type of the result
     */
    @FunctionalInterface
    public interface Loader<P extends @Nullable Object, T> extends Serializable {
        /** Does the work, without the session's lock. */
        T load(P parameter) throws Exception;
    }

    private record Request<P extends @Nullable Object, T>(Loader<P, T> loader, P parameter) implements Work<T> {
        @Override
        public T run() throws Exception {
            return loader.load(parameter);
        }
    }

    private final Component owner;
    private final ValueSignal<State<T>> state = new ValueSignal<>(new State<>(true, null, null));
    private @Nullable Work<T> work;
    private boolean due;
    private int pollRound;
    private transient @Nullable Thread worker;

    private Resource(Component owner) {
        SessionLock.require(owner, "Creating a Resource");
        this.owner = owner;
        owner.addAttachListener(event -> {
            if (worker == null) {
                start();
            } else {
                startPolling(event.getUI());
            }
        });
        owner.addDetachListener(event -> detached(event.getUI()));
    }

    /** A resource that loads once, and again on {@link #reload}. */
    public static <T> Resource<T> of(Component owner, Work<T> work) {
        Resource<T> resource = new Resource<>(owner);
        resource.work = Objects.requireNonNull(work);
        resource.reload();
        return resource;
    }

    /** A resource that loads again whenever the source signal has a new value. */
    public static <P extends @Nullable Object, T> Resource<T> of(
            Component owner, Signal<P> source, Loader<P, T> loader) {
        Resource<T> resource = new Resource<>(owner);
        Signal.effect(owner, () -> {
            Request<P, T> request = new Request<>(loader, source.get());
            if (!(resource.work instanceof Request<?, ?> last
                    && Objects.equals(last.parameter(), request.parameter()))) {
                resource.work = request;
                resource.reload();
            }
        });
        return resource;
    }

    /** Reads the state inside an effect, which then runs again on each change. Elsewhere, use {@link #peek}. */
    @Override
    public State<T> get() {
        resumeAfterRestore();
        return state.get();
    }

    /**
     * Starts the work anew.
     *
     * @throws IllegalStateException if this thread does not hold the session's lock
     */
    public void reload() {
        SessionLock.require(owner, "Resource.reload");
        interrupt();
        due = true;
        start();
    }

    private void resumeAfterRestore() {
        if (worker == null
                && owner.getUI()
                        .map(UI::getSession)
                        .filter(VaadinSession::hasLock)
                        .isPresent()) {
            start();
        }
    }

    private void start() {
        UI ui = owner.getUI().orElse(null);
        Work<T> request = work;
        if (!due || ui == null || ui.getSession() == null || request == null) {
            return;
        }
        VaadinSession session = ui.getSession();
        Thread thread = Thread.ofVirtual()
                .name("formwork-resource")
                .inheritInheritableThreadLocals(false)
                .unstarted(() -> perform(request, session));
        thread.setContextClassLoader(Thread.currentThread().getContextClassLoader());
        worker = thread;
        thread.start();
        startPolling(ui);
        state.set(new State<>(true, state.peek().value(), null));
    }

    private void perform(Work<T> request, VaadinSession session) {
        State<T> outcome;
        try {
            outcome = new State<>(false, request.run(), null);
        } catch (Throwable failure) {
            outcome = new State<>(false, null, failure);
        }
        Thread thread = Thread.currentThread();
        State<T> result = outcome;
        // Through the session: a preserved refresh may have moved the owner to another UI.
        var unused = session.access(() -> {
            if (thread.equals(worker)) {
                worker = null;
                owner.getUI().ifPresent(ui -> ui.accessSynchronously(() -> finish(result)));
            }
        });
    }

    private void finish(State<T> result) {
        due = false;
        state.set(
                result.failure() == null
                        ? result
                        : new State<>(false, state.peek().value(), result.failure()));
    }

    private void detached(UI ui) {
        if (worker == null) {
            return;
        }
        if (ui.isClosing()) {
            cancel();
        } else {
            // A resync or a move attaches again before the response.
            ui.beforeClientResponse(ui, context -> {
                if (!owner.isAttached()) {
                    cancel();
                }
            });
        }
    }

    private void cancel() {
        if (worker != null) {
            interrupt();
            state.set(new State<>(false, state.peek().value(), null));
        }
    }

    private void interrupt() {
        if (worker != null) {
            worker.interrupt();
            worker = null;
        }
    }

    private void startPolling(UI ui) {
        poll(ui, ++pollRound, FIRST_POLL_MS);
    }

    /**
     * Has the browser call back while work is due, which leaves the UI's own poll interval alone. With push, the call
     * still serves to wake a restored session, whose worker is gone.
     */
    private void poll(UI ui, int round, int delay) {
        boolean pushes = ui.getPushConfiguration().getPushMode() == PushMode.AUTOMATIC;
        ui.getPage()
                .executeJs("return new Promise(resolve => setTimeout(resolve, $0))", pushes ? POLL_WITH_PUSH_MS : delay)
                .then(ignored -> {
                    resumeAfterRestore();
                    if (round == pollRound && worker != null) {
                        poll(ui, round, Math.min(delay * 2, LAST_POLL_MS));
                    }
                });
    }
}
