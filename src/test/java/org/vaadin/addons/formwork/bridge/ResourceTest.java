package org.vaadin.addons.formwork.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.local.ValueSignal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.check.SessionCheck;

class ResourceTest extends UiTest {
    private static final InheritableThreadLocal<String> USER = new InheritableThreadLocal<>();

    /** One run of the slow work, which the test finishes. */
    record Call(String parameter, Thread thread, CompletableFuture<String> result) {}

    private static final BlockingQueue<Call> calls = new LinkedBlockingQueue<>();

    private static String slow(String parameter) throws Exception {
        Call call = new Call(parameter, Thread.currentThread(), new CompletableFuture<>());
        calls.add(call);
        return call.result().get();
    }

    private static Call nextCall() throws InterruptedException {
        return Objects.requireNonNull(calls.poll(30, TimeUnit.SECONDS), "The work never started");
    }

    private static void deliver(Call call) throws InterruptedException {
        assertThat(call.thread().join(Duration.ofSeconds(30))).isTrue();
        VaadinSession session = VaadinSession.getCurrent();
        session.getService().runPendingAccessTasks(session);
    }

    private static void finish(Call call, String result) throws InterruptedException {
        call.result().complete(result);
        deliver(call);
    }

    @BeforeEach
    void forgetCalls() {
        calls.clear();
    }

    @Test
    void effectsGetTheResultWithTheUiAndItsLock() throws Exception {
        Div view = new Div();
        Resource<String> resource = Resource.of(view, () -> slow(USER.get() + " " + UI.getCurrent()));
        USER.set("ann");
        show(view);
        USER.remove();
        UI ui = UI.getCurrent();
        List<String> seen = new ArrayList<>();
        Signal.effect(
                view,
                () -> seen.add(resource.get().loading() + " " + resource.get().value() + " "
                        + (ui.equals(UI.getCurrent()) && ui.getSession().hasLock())));
        Call call = nextCall();
        finish(call, "done");
        assertThat(call.parameter()).as("thread locals").isEqualTo("null null");
        assertThat(seen).containsExactly("true null true", "false done true");
    }

    @Test
    void aFailureKeepsTheLastValue() throws Exception {
        Resource<String> resource = Resource.of(show(new Div()), () -> slow(""));
        finish(nextCall(), "good");
        resource.reload();
        Call call = nextCall();
        call.result().completeExceptionally(new IOException("down"));
        deliver(call);
        assertThat(resource.peek().value()).isEqualTo("good");
        assertThat(resource.peek().loading()).isFalse();
        assertThat(resource.peek().failure()).hasMessageContaining("down");
    }

    @Test
    void theNewestRequestWins() throws Exception {
        ValueSignal<String> query = new ValueSignal<>("old");
        Resource<String> resource = Resource.of(show(new Div()), query, ResourceTest::slow);
        Call old = nextCall();
        old.result().complete("stale");
        old.thread().join();
        query.set("new");
        Call fresh = nextCall();
        deliver(old);
        assertThat(resource.peek()).isEqualTo(new Resource.State<>(true, null, null));
        finish(fresh, "for " + fresh.parameter());
        assertThat(resource.peek().value()).isEqualTo("for new");
    }

    @Test
    void aLastingDetachCancelsAndAttachingStartsOver() throws Exception {
        Div view = show(new Div());
        Resource<String> resource = Resource.of(view, () -> slow(""));
        Call call = nextCall();
        view.removeFromParent();
        roundTrip();
        deliver(call);
        assertThat(resource.peek()).isEqualTo(new Resource.State<>(false, null, null));
        show(view);
        finish(nextCall(), "again");
        assertThat(resource.peek().value()).isEqualTo("again");
    }

    @Test
    void aResyncDoesNotCancel() throws Exception {
        Resource<String> resource = Resource.of(show(new Div()), new ValueSignal<>(""), ResourceTest::slow);
        Call call = nextCall();
        UI.getCurrent().getInternals().getStateTree().prepareForResync();
        roundTrip();
        finish(call, "done");
        assertThat(resource.peek().value()).isEqualTo("done");
    }

    @Test
    void reloadNeedsTheLock() throws Exception {
        Resource<String> resource = Resource.of(show(new Div()), () -> slow(""));
        finish(nextCall(), "done");
        assertThatThrownBy(() -> CompletableFuture.runAsync(resource::reload).join())
                .hasMessageContaining("ui.access");
    }

    static final class Broken extends Exception {
        final Object connection = new Object();

        Broken() {
            super("down", new IOException("cause"));
        }
    }

    record Query(String text) {}

    @Test
    void neitherAFailureNorASourceValueKeepsTheSessionFromBeingWritten() throws Exception {
        Resource<String> resource =
                Resource.of(show(new Div()), new ValueSignal<>("a").map(Query::new), query -> slow(query.text()));
        Call call = nextCall();
        call.result().completeExceptionally(new Broken());
        deliver(call);
        SessionCheck.inspect(UI.getCurrent()).assertClean();
        assertThat(resource.peek().failure()).hasCauseInstanceOf(Broken.class);
        assertThat(restored(resource.peek()).failure())
                .hasMessageContaining("down")
                .hasRootCauseMessage("cause");
    }

    @Test
    void aModifiedSourceLoadsAgain() throws Exception {
        ValueSignal<StringBuilder> query = new ValueSignal<>(new StringBuilder("a"));
        Resource<String> resource = Resource.of(show(new Div()), query, text -> slow(text.toString()));
        finish(nextCall(), "first");
        query.modify(text -> text.append("b"));
        assertThat(resource.peek().loading()).isTrue();
        assertThat(nextCall().parameter()).isEqualTo("ab");
    }

    @Test
    void aFailureIsLogged() throws Exception {
        PrintStream before = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            Resource.of(show(new Div()), () -> slow(""));
            Call call = nextCall();
            call.result().completeExceptionally(new IOException("nobody reads this"));
            deliver(call);
        } finally {
            System.setErr(before);
        }
        assertThat(log.toString(StandardCharsets.UTF_8)).contains("WARN", "nobody reads this");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void supersededWorkIsInterruptedUnlessThatIsTurnedOff(boolean interruptible) throws Exception {
        BlockingQueue<Boolean> interrupted = new LinkedBlockingQueue<>();
        Semaphore started = new Semaphore(0);
        Semaphore proceed = new Semaphore(0);
        Resource<String> resource = Resource.builder(show(new Div()))
                .interruptible(interruptible)
                .build(() -> {
                    started.release();
                    proceed.acquireUninterruptibly();
                    interrupted.add(Thread.interrupted());
                    return "";
                });
        started.acquire();
        resource.reload();
        proceed.release(2);
        assertThat(List.of(interrupted.take(), interrupted.take())).containsExactlyInAnyOrder(interruptible, false);
    }

    @Test
    void anExecutorCarriesAContextAndItsRefusalIsAFailure() throws Exception {
        USER.set("ann");
        Resource<String> resource = Resource.builder(show(new Div()))
                .executor(() -> USER.get() == null
                        ? task -> {
                            throw new RejectedExecutionException("full");
                        }
                        : task -> new Thread(task).start())
                .build(() -> slow(USER.get()));
        USER.remove();
        Call call = nextCall();
        finish(call, call.parameter());
        resource.reload();
        assertThat(resource.peek().value()).isEqualTo("ann");
        assertThat(resource.peek().failure()).hasMessage("full");
    }

    @Test
    @SuppressWarnings("unchecked")
    void aSessionThatIsRestoredOnEveryRequestEndsInAFailure() throws Exception {
        Div view = show(new Div());
        ComponentUtil.setData(view, Resource.class, Resource.of(view, () -> slow("")));
        for (int restore = 0; restore < 10; restore++) {
            view.getElement().removeFromTree(false);
            view = restored(view);
            UI.getCurrent().add(view);
            ComponentUtil.getData(view, Resource.class).peek();
        }
        Resource<String> resource = ComponentUtil.getData(view, Resource.class);
        assertThat(resource.peek().loading()).isFalse();
        assertThat(resource.peek().failure()).hasMessageContainingAll("4 times", "restored");
        for (int start = 0; start < 4; start++) {
            nextCall();
        }
    }
}
