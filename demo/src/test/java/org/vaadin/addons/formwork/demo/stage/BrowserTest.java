package org.vaadin.addons.formwork.demo.stage;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.vaadin.addons.formwork.demo.site.Appearance;

/** Tests share one page, which each starts by emptying. Any error in the browser or on the server fails the test. */
public abstract class BrowserTest {
    /** The tag of the tests that Firefox runs as well. */
    public static final String FIREFOX = "firefox";

    private static final int TIMEOUT_MS = Integer.getInteger("timeout", 20_000);
    private static final Queue<String> PAGE_ERRORS = new ConcurrentLinkedQueue<>();
    private static Page sharedPage;

    protected Page page;

    static {
        PlaywrightAssertions.setDefaultAssertionTimeout(TIMEOUT_MS);
    }

    @BeforeEach
    void useSharedPage() {
        page = sharedPage();
    }

    private static Page sharedPage() {
        if (sharedPage == null || !sharedPage.url().endsWith("/stage")) {
            if (sharedPage != null) {
                sharedPage.context().close();
            }
            sharedPage =
                    newPage(new Browser.NewContextOptions(), TestServer.shared().url("stage"));
        }
        return sharedPage;
    }

    @AfterEach
    void expectNoErrors() {
        Network.restore();
        Stage.dropTasks();
        if (!page.equals(sharedPage)) {
            page.context().close();
        }
        List<Object> errors = new ArrayList<>(PAGE_ERRORS);
        errors.addAll(Stage.ERRORS);
        PAGE_ERRORS.clear();
        Stage.ERRORS.clear();
        assertThat(errors).isEmpty();
    }

    private static Page newPage(Browser.NewContextOptions options, String url) {
        Page created = Browsers.get().newContext(options).newPage();

        created.onPageError(PAGE_ERRORS::add);
        created.navigate(url);
        awaitScript(created, "!!document.querySelector('main') && " + Stage.IDLE);
        created.setDefaultTimeout(TIMEOUT_MS);
        return created;
    }

    /** Leaves the shared page for a new one, for this test alone. */
    protected void open(String path) {
        open(new Browser.NewContextOptions(), TestServer.shared().url(path));
    }

    protected void open(Browser.NewContextOptions options, String url) {
        if (!page.equals(sharedPage)) {
            page.context().close();
        }
        page = newPage(options, url);
    }

    /** Shows components in place of what was there, followed by a button for focus to leave to. */
    protected void show(Component... components) {
        onStage(stage -> {
            UI.getCurrent().setLocale(Locale.US);
            stage.removeAll();
            stage.add(components);
            NativeButton elsewhere = new NativeButton("Elsewhere");
            elsewhere.setId("elsewhere");
            stage.add(new Div(elsewhere));
            return null;
        });
    }

    protected <T> T onStage(Function<Stage, T> task) {
        T value = request(task);
        idle();
        return value;
    }

    /** Runs server code that makes the browser leave the page, where nothing is then left to wait for. */
    protected void leaveByServer(Runnable task) {
        idle();
        request(stage -> {
            task.run();
            return null;
        });
    }

    private <T> T request(Function<Stage, T> task) {
        CompletableFuture<T> result = Stage.submit(task);
        page.evaluate(Stage.RUN);
        return result.orTimeout(60, TimeUnit.SECONDS).join();
    }

    /** Runs server code in a request of its own, after all that the browser has sent so far. */
    protected void server(Runnable task) {
        ask(() -> {
            task.run();
            return null;
        });
    }

    protected <T> T ask(Supplier<T> question) {
        idle();
        return onStage(stage -> question.get());
    }

    /** Lets the server's change and the user's actions cross on the wire: neither side has seen the other's. */
    protected void crossing(Runnable serverChange, Runnable userActions) {
        idle();
        Network.hold();
        CompletableFuture<?> done = Stage.submit(stage -> {
            serverChange.run();
            return null;
        });
        page.evaluate(Stage.RUN);
        page.waitForFunction("!(" + Stage.IDLE + ")");
        userActions.run();
        Network.restore();
        done.orTimeout(60, TimeUnit.SECONDS).join();
        idle();
    }

    protected void idle() {
        awaitScript(page, Stage.IDLE);
    }

    /** Playwright's waitForFunction needs eval, which a strict Content-Security-Policy forbids. */
    protected static void awaitScript(Page page, String condition) {
        page.evaluate("async () => { for (const end = performance.now() + 60000; !(" + condition
                + "); await new Promise(done => setTimeout(done)))"
                + " if (performance.now() > end) throw new Error('The condition never held'); }");
    }

    /** Has Flow's client ask for the whole page again, as it does after a lost message. */
    protected void resync() {
        page.evaluate("""
            () => {
              window.before = document.getElementById('stage');
              const send = XMLHttpRequest.prototype.send;
              XMLHttpRequest.prototype.send = function (body) {
                XMLHttpRequest.prototype.send = send;
                send.call(this, JSON.stringify({ ...JSON.parse(body), resynchronize: true }));
              };
            }""");
        server(() -> {});
        page.waitForFunction("![null, before].includes(document.getElementById('stage'))");
    }

    protected void useTheme(Appearance.Theme theme, boolean dark) {
        server(() -> {
            Appearance.of(UI.getCurrent()).setTheme(theme);
            Appearance.of(UI.getCurrent()).setDark(dark);
        });
        awaitTheme(theme);
    }

    protected void awaitTheme(Appearance.Theme theme) {
        page.waitForFunction("""
            theme => ['AURA', 'LUMO'].every(name => (name === theme) ===
              !!getComputedStyle(document.documentElement).getPropertyValue(`--vaadin-${name.toLowerCase()}-theme`))""", theme.name());
        settleStyles();
    }

    protected void settleStyles() {
        page.evaluate(
                "async () => { for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame); await document.fonts.ready; }");
    }

    /** Real key presses. {Name} is a key, and anything else is typed. */
    protected void keys(String keys) {
        Matcher token = Pattern.compile("\\{(.+?)}|[^{]+").matcher(keys);
        while (token.find()) {
            if (token.group(1) == null) {
                page.keyboard().type(token.group());
            } else {
                page.keyboard().press(token.group(1));
            }
        }
    }

    /** Puts text on the clipboard by copying it, as a user would. It takes the focus. */
    protected void copy(String text) {
        page.evaluate(
                "text => { const area = document.body.appendChild(document.createElement('textarea')); area.id = 'copied'; area.value = text; area.focus(); area.select(); }",
                text);
        keys("{Control+c}");
        page.evaluate("document.getElementById('copied').remove()");
    }

    protected void leave() {
        page.locator("#elsewhere").focus();
        idle();
    }

    protected Locator box(String name) {
        return role(AriaRole.CHECKBOX, name);
    }

    protected Locator role(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    protected Locator segment(int index) {
        return page.locator("[data-segment]").nth(index);
    }

    protected String screen() {
        return (String) page.evaluate(Stage.SCREEN);
    }

    protected void expectScreen(String expected) {
        idle();
        assertThat(screen()).isEqualTo(expected);
    }

    protected String formData() {
        idle();
        return (String) page.evaluate(
                "[...new FormData(document.querySelector('form'))].map(entry => entry.join('=')).join('&')");
    }

    protected Locator error() {
        return page.locator("[data-fw-field] > [slot=error-message]");
    }

    protected static LocatorAssertions expect(Locator locator) {
        return PlaywrightAssertions.assertThat(locator);
    }

    protected static <V> List<HasValue.ValueChangeEvent<V>> eventsOf(HasValue<?, V> field) {
        List<HasValue.ValueChangeEvent<V>> events = new CopyOnWriteArrayList<>();
        field.addValueChangeListener(events::add);
        return events;
    }
}
