package org.vaadin.addons.formwork.demo.stage;

import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.PreserveOnRefresh;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;

/** An empty page on which a test runs its own server code, inside a real request from the browser. */
@Route("stage")
@PageTitle("Stage")
@PreserveOnRefresh
@AnonymousAllowed
public class Stage extends Main {
    public static final Queue<Throwable> ERRORS = new ConcurrentLinkedQueue<>();
    public static final String RUN = "document.getElementById('stage').dispatchEvent(new Event('run'))";
    public static final String IDLE =
            "!!window.Vaadin?.Flow?.clients && !Object.values(Vaadin.Flow.clients).some(client => client.isActive())";

    /** What the fields show: each segment's text, and for each box x, - or _. */
    public static final String SCREEN = """
            [...document.querySelectorAll('#stage :is([data-segment], [type=checkbox], [role=slider])')]
              .map(input => input.type === 'checkbox' ? (input.indeterminate ? '-' : input.checked ? 'x' : '_') : (input.value ?? parseInt(input.ariaValueNow)) + '|').join('')
              + [...document.querySelectorAll('#stage fw-inline-calendar')].flatMap(field => [...field.shadowRoot.querySelectorAll('[aria-selected=true]')])
                .map(cell => cell.firstChild.textContent + '|').join('')""";

    private static final Queue<Consumer<Stage>> TASKS = new ConcurrentLinkedQueue<>();

    public Stage() {
        setId("stage");
        VaadinSession.getCurrent().setErrorHandler(event -> ERRORS.add(event.getThrowable()));
        getElement()
                .addEventListener("run", event -> TASKS.remove().accept(this))
                .allowInert();
    }

    /** A task that a failed test left behind would run in place of the next test's, and so on for all that follow. */
    static void dropTasks() {
        TASKS.clear();
    }

    /** Queues a task for the next request that {@link #RUN} makes. */
    public static <T> CompletableFuture<T> submit(Function<Stage, T> task) {
        CompletableFuture<T> result = new CompletableFuture<>();
        TASKS.add(stage -> {
            try {
                result.complete(task.apply(stage));
            } catch (RuntimeException | AssertionError e) {
                result.completeExceptionally(e);
            }
        });
        return result;
    }
}
