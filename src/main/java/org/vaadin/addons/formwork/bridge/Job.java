package org.vaadin.addons.formwork.bridge;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.server.VaadinSession;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.vaadin.addons.formwork.internal.Unstored;

/** One run of a resource's work, which hands its outcome back under the session's lock. No session stores it. */
final class Job<T> {
    private final FutureTask<Boolean> task;

    Job(Callable<T> work, Component owner, VaadinSession session, BiConsumer<Job<T>, Resource.State<T>> finish) {
        task = new FutureTask<>(
                () -> {
                    Resource.State<T> outcome = perform(work, owner);
                    if (!isCancelled()) {
                        // Through the session: a preserved refresh may have moved the owner to another UI.
                        var unused = session.access(new Unstored(() -> owner.getUI()
                                .ifPresentOrElse(
                                        ui -> ui.accessSynchronously(new Unstored(() -> finish.accept(this, outcome))),
                                        () -> finish.accept(this, outcome))));
                    }
                },
                true);
    }

    private boolean isCancelled() {
        return task.isCancelled();
    }

    private Resource.State<T> perform(Callable<T> work, Component owner) {
        try {
            return new Resource.State<>(false, work.call(), null);
        } catch (Throwable failure) {
            // Work that is no longer wanted mostly fails by being interrupted.
            LoggerFactory.getLogger(Resource.class)
                    .atLevel(isCancelled() ? Level.DEBUG : Level.WARN)
                    .setCause(failure)
                    .log("The work of a Resource of {} failed", owner.getClass().getName());
            return new Resource.State<>(false, null, failure);
        }
    }

    /** On a virtual thread without thread locals, unless there is an executor. */
    void start(@Nullable Executor executor) {
        if (executor != null) {
            executor.execute(task);
            return;
        }
        Thread thread = Thread.ofVirtual()
                .name("formwork-resource")
                .inheritInheritableThreadLocals(false)
                .unstarted(task);
        thread.setContextClassLoader(Thread.currentThread().getContextClassLoader());
        thread.start();
    }

    void cancel(boolean interrupt) {
        task.cancel(interrupt);
    }
}
