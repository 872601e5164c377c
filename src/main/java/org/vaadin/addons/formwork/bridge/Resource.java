package org.vaadin.addons.formwork.bridge;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.function.EffectAction;
import com.vaadin.flow.signals.local.ValueSignal;
import java.io.Serializable;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.formwork.internal.BuildStamp;
import org.vaadin.addons.formwork.internal.Elements;
import org.vaadin.addons.formwork.internal.SessionLock;

/**
 * Runs slow work for a component in the background, and gives its progress as a signal. Effects that read the signal
 * run with the component's UI and the session's lock.
 *
 * <p>Work starts when the component is attached. A newer request interrupts an older one, whose result is dropped. A
 * lasting detach does the same, and attaching again starts over. Results reach the browser with or without push. A
 * failure is also logged.
 *
 * <p>By default the work runs on a virtual thread with no thread locals: no current UI, session or security context.
 * {@link #builder} takes an executor.
 *
 * @param <T> the type of the result, which the session stores
 */
public final class Resource<T> implements Signal<Resource.State<T>> {
    private static final long serialVersionUID = 2L;
    private static final int MAX_RESTARTS = 3;

    @SuppressWarnings("unused") // It acts when a session is read.
    private final BuildStamp build = BuildStamp.CURRENT;

    /**
     * How far the work has come.
     *
     * @param loading whether a result is awaited
     * @param value the newest result, kept during a reload and after a failure, or null before the first
     * @param failure what the newest request threw, or null. A session stores a stand-in for one that is not serializable.
     * @param <T> the type of the result
     */
    public record State<T>(
            boolean loading, @Nullable T value, @Nullable Throwable failure) implements Serializable {
        private Object writeReplace() {
            return failure == null ? this : new State<>(loading, value, StorableFailure.of(failure));
        }
    }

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

    /** Configures a {@link Resource}. */
    public static final class Builder {
        private final Component owner;
        private @Nullable SerializableSupplier<? extends Executor> executor;
        private boolean interruptible = true;

        private Builder(Component owner) {
            this.owner = Objects.requireNonNull(owner);
        }

        /**
         * Runs the work on an executor, which may carry a security or tracing context to it. The session stores the
         * supplier, which is asked at each start, on the thread that causes it.
         */
        public Builder executor(SerializableSupplier<? extends Executor> executor) {
            this.executor = Objects.requireNonNull(executor);
            return this;
        }

        /**
         * Sets whether work that is no longer wanted is interrupted. The default is true. An interrupt closes a channel
         * that the thread is using, so turn it off for work that shares one. The result is dropped either way.
         */
        public Builder interruptible(boolean interruptible) {
            this.interruptible = interruptible;
            return this;
        }

        /** A resource that loads once, and again on {@link Resource#reload}. */
        public <T> Resource<T> build(Work<T> work) {
            Resource<T> resource = new Resource<>(this, new Fixed<>(Objects.requireNonNull(work)));
            resource.reload();
            return resource;
        }

        /** A resource that loads again whenever the source signal has changed, by {@code set} or {@code modify}. */
        public <P extends @Nullable Object, T> Resource<T> build(Signal<P> source, Loader<P, T> loader) {
            Resource<T> resource = new Resource<>(this, new Sourced<>(source, Objects.requireNonNull(loader)));
            Signal.effect(owner, new SourceEffect<>(resource, source));
            return resource;
        }
    }

    private record Fixed<T>(Work<T> work) implements SerializableSupplier<Callable<T>> {
        @Override
        public Callable<T> get() {
            return work::run;
        }
    }

    /** Takes the source's value at each start, so that the session need not store it. */
    private record Sourced<P extends @Nullable Object, T>(Signal<P> source, Loader<P, T> loader)
            implements SerializableSupplier<Callable<T>> {
        @Override
        public Callable<T> get() {
            P parameter = source.peek();
            return () -> loader.load(parameter);
        }
    }

    private final Component owner;
    private final SerializableSupplier<Callable<T>> work;
    private final @Nullable SerializableSupplier<? extends Executor> executor;
    private final boolean interruptible;
    private final ValueSignal<State<T>> state = new ValueSignal<>(new State<>(true, null, null));
    private boolean due;
    /** How often the due work has been started. Only a restored session starts it more than once. */
    private int starts;

    private @Nullable Polling polling;
    private transient @Nullable Job<T> job;

    private Resource(Builder builder, SerializableSupplier<Callable<T>> work) {
        SessionLock.require(builder.owner, "Creating a Resource");
        this.owner = builder.owner;
        this.executor = builder.executor;
        this.interruptible = builder.interruptible;
        this.work = work;
        owner.addAttachListener(new Attached());
        owner.addDetachListener(new Detached());
    }

    /** Starts a resource with an executor, or without interruption. */
    public static Builder builder(Component owner) {
        return new Builder(owner);
    }

    /** A resource that loads once, and again on {@link #reload}. */
    public static <T> Resource<T> of(Component owner, Work<T> work) {
        return builder(owner).build(work);
    }

    /** A resource that loads again whenever the source signal has changed, by {@code set} or {@code modify}. */
    public static <P extends @Nullable Object, T> Resource<T> of(
            Component owner, Signal<P> source, Loader<P, T> loader) {
        return builder(owner).build(source, loader);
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
        stop();
        due = true;
        start();
    }

    /** Whether this polling should go on. */
    boolean awaits(Polling asking) {
        resumeAfterRestore();
        return asking.equals(polling) && job != null;
    }

    private void resumeAfterRestore() {
        if (job == null
                && owner.getUI()
                        .map(UI::getSession)
                        .filter(VaadinSession::hasLock)
                        .isPresent()) {
            start();
        }
    }

    private void start() {
        UI ui = owner.getUI().orElse(null);
        if (!due || ui == null || ui.getSession() == null) {
            return;
        }
        try {
            if (starts++ > MAX_RESTARTS) {
                throw new IllegalStateException("The work was started " + (MAX_RESTARTS + 1)
                        + " times, and each time the session was restored from its store before it had finished."
                        + " A Resource needs the same live session from one request to the next.");
            }
            Job<T> next = new Job<>(work.get(), owner, ui.getSession(), this::finished);
            next.start(executor == null ? null : executor.get());
            job = next;
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(Resource.class)
                    .warn(
                            "A Resource of {} could not start its work",
                            owner.getClass().getName(),
                            e);
            finish(new State<>(false, null, e));
            return;
        }
        poll(ui);
        state.set(new State<>(true, state.peek().value(), null));
    }

    private void finished(Job<T> done, State<T> outcome) {
        if (done.equals(job)) {
            job = null;
            starts = 0;
            if (owner.isAttached()) {
                finish(outcome);
            }
        }
    }

    private void finish(State<T> outcome) {
        due = false;
        state.set(
                outcome.failure() == null
                        ? outcome
                        : new State<>(false, state.peek().value(), outcome.failure()));
    }

    private void cancel() {
        if (job != null) {
            stop();
            state.set(new State<>(false, state.peek().value(), null));
        }
    }

    private void stop() {
        if (job != null) {
            job.cancel(interruptible);
        }
        job = null;
        starts = 0;
    }

    private void poll(UI ui) {
        polling = new Polling(this, ui);
        polling.next();
    }

    private final class Attached implements ComponentEventListener<AttachEvent> {
        private static final long serialVersionUID = 1L;

        @Override
        public void onComponentEvent(AttachEvent event) {
            if (job == null) {
                start();
            } else {
                poll(event.getUI());
            }
        }
    }

    private final class Detached implements ComponentEventListener<DetachEvent>, SerializableRunnable {
        private static final long serialVersionUID = 1L;

        @Override
        public void onComponentEvent(DetachEvent event) {
            if (event.getUI().isClosing()) {
                cancel();
            } else if (job != null) {
                // A resync or a move attaches again before the response.
                Elements.beforeResponse(event.getUI().getElement(), this);
            }
        }

        @Override
        public void run() {
            if (!owner.isAttached()) {
                cancel();
            }
        }
    }

    private static final class SourceEffect<P extends @Nullable Object> implements EffectAction {
        private static final long serialVersionUID = 1L;

        private final Resource<?> resource;
        private final Signal<P> source;
        private @Nullable Reading<P> last;

        SourceEffect(Resource<?> resource, Signal<P> source) {
            this.resource = resource;
            this.source = source;
        }

        @Override
        public void execute() {
            Reading<P> now = Reading.of(source, last);
            boolean changed = last == null || now.differsFrom(last);
            last = now;
            if (changed) {
                resource.reload();
            }
        }
    }
}
