package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.shared.communication.PushMode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaadin.addons.formwork.bridge.Resource;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.demo.stage.Network;
import org.vaadin.addons.formwork.demo.stage.Stage;
import org.vaadin.addons.formwork.demo.stage.TestServer;
import org.vaadin.addons.formwork.form.Form;

/** After each fault the screen, the form data and the server agree, and nothing that was entered is lost. */
class FaultsIT extends BrowserTest {

    /** Serializable, and holds nothing of the test, so that a session with it can be stored. */
    static class Order extends Form {
        final Checklist<String> list = new Checklist<>("", "A", "B", "C", "D");
        final DateInput date = new DateInput();
        final Checkbox box = new Checkbox("Box");

        Order() {
            list.setName("row");
            list.setSelectAllVisible(false);
            date.setName("date");
            date.setFormat("dd.MM.yyyy");
            box.setName("box");
            add(list, date, box);
        }

        String values() {
            return list.getValue() + " " + date.getValue() + " " + box.getValue();
        }
    }

    private final Order order = new Order();

    private void fillIn() {
        box("A").focus();
        keys(" {ArrowDown}{ArrowDown} {Tab}{Tab}29021988{Tab} ");
    }

    private void expectFilledIn() {
        expectScreen("x_x_29|02|1988|x");
        assertThat(formData()).isEqualTo("row=A&row=C&date=1988-02-29&box=on");
        assertThat(this.<String>onStage(stage -> ((Order) stage.getComponentAt(0)).values()))
                .isEqualTo("[A, C] 1988-02-29 true");
    }

    @Test
    void underLatencyWhileAListenerChangesTheItemsAndTheValue() {
        order.list.addValueChangeListener(event -> {
            if (event.isFromClient() && order.list.getListDataView().contains("B")) {
                order.list.setItems("New", "A", "C", "D");
                order.list.select("D");
                order.date.setValue(LocalDate.of(2000, 1, 1));
            }
        });
        show(order);
        Network.hold();
        Network.slowDown(500);
        fillIn();
        Network.release();
        expectScreen("_xxx29|02|1988|x");
        assertThat(formData()).isEqualTo("row=A&row=C&row=D&date=1988-02-29&box=on");
        assertThat(ask(order::values)).isEqualTo("[A, C, D] 1988-02-29 true");
    }

    @Test
    void underLatencyWhilePushKeepsRefreshingTheItems() {
        open("stage");
        show(order);
        UI ui = ask(UI::getCurrent);
        server(() -> ui.getPushConfiguration().setPushMode(PushMode.AUTOMATIC));
        page.waitForCondition(() -> ui.getInternals().getPushConnection().isConnected());
        Network.slowDown(500);
        box("A").focus();
        int pushes = 0;
        for (String key : List.of(" ", "{ArrowDown}{ArrowDown} ", "{Tab}{Tab}2", "90", "219", "88", "{Tab} ")) {
            keys(key);
            String suffix = "." + pushes++;
            ui.accessSynchronously(() -> {
                order.list.setItems("A", "B", "C", "D");
                order.list.setItemDescriptionGenerator(item -> item + suffix);
                order.date.setHelperText(suffix);
            });
            expect(page.getByText("A" + suffix)).isVisible();
        }
        expectFilledIn();
    }

    @Test
    void whenTheConnectionDropsAndReturns() {
        open("stage");
        show(order);
        Network.drop();
        fillIn();
        page.waitForCondition(() -> Network.REFUSED.get() > 0);
        Network.restore();
        page.waitForCondition(
                () -> Boolean.TRUE.equals(order.box.getValue()), new Page.WaitForConditionOptions().setTimeout(30_000));
        expectFilledIn();
    }

    @Test
    void whenFlowDropsAnEditForAFieldThatWasJustHidden() {
        show(order);
        crossing(() -> order.setVisible(false), box("Box")::click);
        server(() -> order.setVisible(true));
        expect(box("Box")).not().isChecked();
        assertThat(ask(order.box::getValue)).isFalse();
    }

    @Test
    void afterAResync() {
        show(order);
        fillIn();
        resync();
        expectFilledIn();
    }

    @Test
    void afterBackFromAPost() {
        open("stage");
        order.setAction("echo");
        show(order);
        fillIn();
        keys("{Enter}");
        expect(page.locator("#echo")).hasText("POST row=A&row=C&date=1988-02-29&box=on");
        page.goBack();
        expect(box("A")).isVisible();
        expectFilledIn();
    }

    @Test
    void afterARestartWithSessionPersistence(@TempDir Path sessions) {
        String[] persistent = {
            "--server.servlet.session.persistent=true",
            "--server.servlet.session.store-dir=" + sessions,
            "--server.port=0"
        };
        try (TestServer first = new TestServer(persistent)) {
            persistent[2] = "--server.port=" + first.port();
            open(new Browser.NewContextOptions(), first.url("stage"));
            page.evaluate("window.samePage = true");
            show(order);
            server(() -> addSlowResource(order));
            page.waitForCondition(() -> SLOW_STARTS.get() == 1);
            box("A").focus();
            keys(" {Tab}{Tab}{Tab}{Tab}290219");
            idle();
        }
        try (TestServer second = new TestServer(persistent)) {
            assertThat(page.url()).isEqualTo(second.url("stage"));
            keys("88{Tab} ");
            box("C").click();
            page.getByText("Loaded by run 2").waitFor(new Locator.WaitForOptions().setTimeout(30_000));
            expectFilledIn();
            assertThat(page.evaluate("window.samePage")).isEqualTo(true);
        }
    }

    private static final AtomicInteger SLOW_STARTS = new AtomicInteger();

    /** Its first run never ends, so the session is stored while it is loading. */
    private static void addSlowResource(Order order) {
        Span status = new Span();
        order.add(status);
        SLOW_STARTS.set(0);
        Resource<String> resource = Resource.of(order, () -> {
            int run = SLOW_STARTS.incrementAndGet();
            return run == 1 ? new CompletableFuture<String>().get() : "Loaded by run " + run;
        });
        status.bindText(resource.map(state -> String.valueOf(state.value())));
    }

    @Test
    void aThousandAttachCyclesLeaveNoListenerOrElementInTheBrowser() {
        open("stage");
        show(order);
        CDPSession session = page.context().newCDPSession(page);
        Function<Integer, com.google.gson.JsonObject> countersAfter = cycles -> {
            for (int cycle = 0; cycle < cycles; cycle++) {
                for (Runnable step :
                        List.<Runnable>of(order::removeAll, () -> order.add(order.list, order.date, order.box))) {
                    var unused = Stage.submit(stage -> {
                        step.run();
                        return null;
                    });
                }
            }
            page.evaluate(
                    "async steps => { while (steps--) { " + Stage.RUN
                            + "; do await new Promise(done => setTimeout(done)); while (!(" + Stage.IDLE + ")); } }",
                    2 * cycles);
            settleStyles();
            session.send("HeapProfiler.collectGarbage");
            session.send("HeapProfiler.collectGarbage");
            return session.send("Memory.getDOMCounters");
        };
        var before = countersAfter.apply(10);
        var after = countersAfter.apply(1000);
        for (String counter : List.of("nodes", "jsEventListeners")) {
            assertThat(after.get(counter).getAsInt())
                    .as(counter)
                    .isLessThan(before.get(counter).getAsInt() + 200);
        }
        fillIn();
        expectFilledIn();
    }
}
