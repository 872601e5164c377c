package org.vaadin.addons.formwork.demo.cluster;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.vaadin.flow.shared.ui.Transport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.formwork.demo.stage.Browsers;
import org.vaadin.addons.formwork.demo.stage.Program;
import org.vaadin.addons.formwork.demo.stage.Stage;

/** Two nodes on one Redis behind a proxy. Each test starts on node A, so the one that kills it comes last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FailoverIT {
    private static final int TIMEOUT_MS = 20_000;

    @TempDir
    static Path gates;

    private static Redis redis;
    private static Program nodeA;
    private static Program nodeB;
    private static StickyProxy proxy;

    private final List<String> faults = new CopyOnWriteArrayList<>();
    private List<String> keysOfOtherTests;
    private BrowserContext browser;
    private Page tab;

    @BeforeAll
    static void startCluster() throws IOException {
        redis = new Redis(gates);
        nodeA = startNode("A");
        nodeB = startNode("B");
        proxy = new StickyProxy(List.of(nodeA, nodeB));
    }

    private static Program startNode(String name) {
        List<String> options = new ArrayList<>(redis.nodeOptions());
        options.addAll(List.of("-Dnode=" + name, "-Dgates=" + gates, "-ea", "-XX:TieredStopAtLevel=1"));
        return Program.demo(options);
    }

    @AfterAll
    static void stopCluster() throws Exception {
        for (AutoCloseable part : new AutoCloseable[] {proxy, nodeA, nodeB, redis}) {
            if (part != null) {
                part.close();
            }
        }
    }

    @BeforeEach
    void openTabOnNodeA() throws IOException {
        browser = Browsers.get().newContext();
        browser.setDefaultTimeout(TIMEOUT_MS);
        browser.onWebError(error -> faults.add(error.error()));
        browser.onResponse(response -> {
            if (response.status() == 500) {
                faults.add("HTTP 500 for " + response.url());
            }
        });
        for (Program node : List.of(nodeA, nodeB)) {
            node.awaitReady();
            node.output().clear();
        }
        keysOfOtherTests = redis.commands.keys("*");
        Files.deleteIfExists(gates.resolve("work"));
        proxy.moveTo(nodeA);
        tab = openTab();
    }

    @AfterEach
    void expectNoFaults() {
        browser.close();
        List<String> output = new ArrayList<>(nodeA.output());
        output.addAll(nodeB.output());
        assertThat(faults).isEmpty();
        assertThat(output).noneMatch(line -> line.contains("ERROR"));
    }

    @Test
    @Order(Order.DEFAULT + 1)
    void twoTabsAndARunningResourceSurviveAKill() {
        Page other = openTab();
        press(other, "Load");
        tick(other, 5);
        tick(tab, 0, 2);
        tab.locator("[data-segment]").first().click();
        tab.keyboard().type("290219");
        idle(tab);
        assertThat(other.getByText("Loading")).isVisible();

        nodeA.close();

        tab.keyboard().type("88");
        tick(other, 6);
        tick(tab, 3);
        expectSaved(tab, "B saved [Row 0, Row 2, Row 3] 1988-02-29 after 3 edits");
        expectSaved(other, "B saved [Row 5, Row 6] undated after 2 edits");
        open("work");
        other.getByText("Loaded by B").waitFor();
        assertThat(List.of(nodeA.count("Work started"), nodeB.count("Work started")))
                .containsExactly(1L, 1L);
    }

    @Test
    void anEditWhoseAnswerWasLostIsAppliedOnce() {
        tick(tab, 0);
        proxy.loseNextAnswerAndMoveTo(nodeB);
        tick(tab, 1);
        expectSaved(tab, "B saved [Row 0, Row 1] undated after 2 edits");
        assertThat(nodeA.output()).contains("Edit 2");
        assertThat(nodeB.count("Edit")).isZero();
    }

    @Test
    void aNodeDropsItsCopyWhenTheSessionReturnsNewer() throws IOException {
        tick(tab, 0);
        proxy.moveTo(nodeB);
        tick(tab, 1);
        proxy.moveTo(nodeA);
        expectSaved(tab, "A saved [Row 0, Row 1] undated after 2 edits");
        awaitOutput(nodeA, "Detached after 1 edits");
    }

    @Test
    void aNodeThatWasOvertakenStoresNothingAndTheBrowserTriesAgain() {
        box(tab, 9).click();
        awaitOutput(nodeA, "Edit 1");
        // While A is busy with the edit, another request of the session is served by B.
        browser.request().get("http://127.0.0.1:" + nodeB.port() + "/failover");
        tab.waitForResponse(response -> response.status() == 503, () -> open("edit-A"));
        expectSaved(tab, "A saved [Row 9] undated after 1 edits");
    }

    @ParameterizedTest
    @EnumSource
    void whatAThreadPushedIsOnTheNextNode(Transport transport) throws IOException {
        press(tab, transport.name());
        // A push that meets a long poll as it opens can stay undelivered.
        awaitOutput(nodeA, "Connected");
        tick(tab, 0);
        open("work");
        tab.waitForCondition(box(tab, 4)::isChecked);
        proxy.moveTo(nodeB);
        expectSaved(tab, "B saved [Row 0, Row 4] undated after 2 edits");
    }

    @Test
    void aLogInChangesTheIdAndKeepsTheViews() throws IOException {
        tick(tab, 0);
        String before = sessionId();
        post("login?username=ada&password=test");
        assertThat(sessionId()).isNotEqualTo(before);
        tick(tab, 1);
        proxy.moveTo(nodeB);
        expectSaved(tab, "B saved [Row 0, Row 1] undated after 2 edits for ada");
        assertThat(snapshots()).hasSize(1);
    }

    @Test
    void vaadinsOwnChangeOfSessionKeepsTheViews() throws IOException {
        tick(tab, 0);
        String before = sessionId();
        press(tab, "Renew");
        assertThat(sessionId()).isNotEqualTo(before);
        proxy.moveTo(nodeB);
        expectSaved(tab, "B saved [Row 0] undated after 1 edits");
        assertThat(snapshots()).hasSize(1);
    }

    @Test
    void aLogOutEndsTheSessionOnEveryNode() throws IOException {
        proxy.moveTo(nodeB);
        post("login?username=ada&password=test");
        tick(tab, 0);
        proxy.moveTo(nodeA);
        tick(tab, 1);
        var cookies = browser.cookies();
        post("logout");
        assertThat(keys("*")).isEmpty();
        awaitOutput(nodeA, "Detached after 2 edits");

        browser.addCookies(cookies);
        proxy.moveTo(nodeB);
        expectFreshStart("");
    }

    @Test
    void aViewCanEndItsOwnSession() {
        tick(tab, 0);
        List<String> before = snapshots();
        button(tab, "End").click();
        awaitOutput(nodeA, "Detached after 1 edits");
        assertThat(snapshots()).doesNotContainAnyElementsOf(before);
    }

    @Test
    void anIdleSessionLeavesTheNodeAndTheStore() {
        tick(tab, 0, 1, 2, 3);
        press(tab, "Expire soon");
        awaitOutput(nodeA, "Detached after 4 edits");
        tab.waitForCondition(() -> keys("*").isEmpty());
    }

    @Test
    void anUnreadableSnapshotStartsANewSession() throws IOException {
        post("login?username=ada&password=test");
        tick(tab, 0);
        redis.commands.hset(snapshots().getFirst(), "bytes", "from another version");
        proxy.moveTo(nodeB);
        expectFreshStart(" for ada");
        assertThat(nodeB.count("A snapshot cannot be read")).isOne();
    }

    @Test
    void aSessionThatCannotBeWrittenGoesOnButNeverReturnsOutdated() throws IOException {
        press(tab, "Hold a thread");
        tick(tab, 0);
        expectSaved(tab, "A saved [Row 0] undated after 1 edits");
        assertThat(nodeA.output().removeIf(line -> line.matches(".*ERROR.*cannot be stored.*java.lang.Thread")))
                .isTrue();
        proxy.moveTo(nodeB);
        expectFreshStart("");
    }

    private Page openTab() {
        Page page = browser.newPage();
        page.navigate(proxy.url("failover"));
        box(page, 0).waitFor();
        idle(page);
        page.evaluate("window.samePage = true");
        return page;
    }

    private static void idle(Page page) {
        page.waitForFunction(Stage.IDLE, null, new Page.WaitForFunctionOptions().setPollingInterval(10));
    }

    private static Locator box(Page page, int row) {
        return page.getByRole(AriaRole.CHECKBOX, new Page.GetByRoleOptions().setName("Row " + row));
    }

    private static Locator button(Page page, String text) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(text).setExact(true));
    }

    private static void tick(Page page, int... rows) {
        for (int row : rows) {
            box(page, row).press("Space");
            idle(page);
        }
    }

    private static void press(Page page, String button) {
        button(page, button).click();
        idle(page);
    }

    /** Submits, and holds what the server saved against the text and against the ticks on screen. */
    private static void expectSaved(Page page, String text) {
        press(page, "Send");
        assertThat(page.locator("#status"))
                .hasText(text, new LocatorAssertions.HasTextOptions().setTimeout(TIMEOUT_MS));
        for (int row = 0; row < 10; row++) {
            assertThat(box(page, row).isChecked()).as("Row %d", row).isEqualTo(text.contains("Row " + row));
        }
        assertThat(page.evaluate("window.samePage")).isEqualTo(true);
    }

    /** The next action finds no session, so Flow loads the page again. */
    private void expectFreshStart(String user) {
        button(tab, "Send").click();
        tab.waitForFunction("!window.samePage");
        box(tab, 0).waitFor();
        tab.evaluate("window.samePage = true");
        tick(tab, 7);
        expectSaved(tab, "B saved [Row 7] undated after 1 edits" + user);
    }

    private void post(String path) {
        assertThat(browser.request().post(proxy.url(path)).status()).isEqualTo(204);
    }

    private String sessionId() {
        return browser.cookies().stream()
                .filter(cookie -> cookie.name.equals("SESSION"))
                .findFirst()
                .orElseThrow()
                .value;
    }

    private List<String> snapshots() {
        return keys("vaadin:snapshot:*");
    }

    private List<String> keys(String pattern) {
        return redis.commands.keys(pattern).stream()
                .filter(key -> !keysOfOtherTests.contains(key))
                .toList();
    }

    private void awaitOutput(Program node, String line) {
        tab.waitForCondition(() -> node.output().contains(line));
    }

    private static void open(String gate) {
        assertThat(gates.resolve(gate).toFile().mkdir()).isTrue();
    }
}
