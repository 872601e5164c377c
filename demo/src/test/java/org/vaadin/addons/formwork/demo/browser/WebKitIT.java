package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.MutableCapabilities;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.demo.site.Appearance;
import org.vaadin.addons.formwork.demo.stage.Browsers;
import org.vaadin.addons.formwork.demo.stage.Stage;
import org.vaadin.addons.formwork.demo.stage.TestServer;
import org.vaadin.addons.formwork.form.Form;

/** The core of the contract, typing and form tests, in WebKitGTK. Playwright cannot drive that build, so Selenium does. */
class WebKitIT {
    private static final List<Process> processes = new ArrayList<>();
    private static RemoteWebDriver driver;

    private final Checkbox terms = new Checkbox("Terms");
    private final Checklist<String> toppings = new Checklist<>("Toppings", "Olives", "Basil", "Chili");
    private final DateInput delivery = new DateInput("Delivery");
    private final Form form = new Form(terms, toppings, delivery);

    @BeforeAll
    static void startBrowser() throws IOException {
        Process screen = new ProcessBuilder(
                        Browsers.find("XVFB", "Xvfb").toString(),
                        "-displayfd",
                        "1",
                        "-screen",
                        "0",
                        "1280x900x24",
                        "-nolisten",
                        "tcp")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        processes.add(screen);
        int port;
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        ProcessBuilder webDriver = new ProcessBuilder(
                        Browsers.find("WEBKIT_DRIVER", "WebKitWebDriver").toString(), "--port=" + port)
                .redirectErrorStream(true)
                .redirectOutput(new File("target/webkit.log"));
        webDriver
                .environment()
                .put("DISPLAY", ":" + screen.inputReader(StandardCharsets.UTF_8).readLine());
        processes.add(webDriver.start());
        until("the driver listens", () -> {
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
                return socket.isConnected();
            } catch (IOException notYet) {
                return false;
            }
        });
        driver = new RemoteWebDriver(
                URI.create("http://127.0.0.1:" + port).toURL(),
                new MutableCapabilities(Map.of("browserName", "MiniBrowser")));
    }

    @AfterAll
    static void stopBrowser() {
        try {
            if (driver != null) {
                driver.quit();
            }
        } finally {
            processes.reversed().forEach(Process::destroy);
        }
    }

    @BeforeEach
    void showForm() {
        terms.setName("terms");
        toppings.setName("topping");
        delivery.setName("delivery");
        delivery.setFormat("dd.MM.yyyy");
        delivery.setReferenceDate(LocalDate.of(2026, 1, 1));
        driver.get(TestServer.shared().url("stage"));
        awaitScript("!!document.querySelector('main')");
        onStage(stage -> {
            stage.removeAll();
            stage.add(form);
        });
    }

    @AfterEach
    void expectNoServerErrors() {
        assertThat(Stage.ERRORS).isEmpty();
    }

    private static void until(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plusSeconds(60);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).as("waiting until " + what).isBefore(deadline);
            Thread.onSpinWait();
        }
    }

    private static void awaitScript(String condition) {
        until(condition, () -> Boolean.TRUE.equals(driver.executeScript("return " + condition)));
    }

    private static void onStage(Consumer<Stage> task) {
        awaitScript(Stage.IDLE);
        CompletableFuture<?> done = Stage.submit(stage -> {
            task.accept(stage);
            return null;
        });
        driver.executeScript(Stage.RUN);
        done.orTimeout(60, TimeUnit.SECONDS).join();
        awaitScript(Stage.IDLE);
    }

    private static void click(String selector, int index) {
        new Actions(driver)
                .click(driver.findElements(By.cssSelector(selector)).get(index))
                .perform();
    }

    private static void keys(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    private static void control(String letter) {
        new Actions(driver)
                .keyDown(Keys.CONTROL)
                .sendKeys(letter)
                .keyUp(Keys.CONTROL)
                .perform();
    }

    private void expect(String screen, String server) {
        onStage(stage -> assertThat(terms.getValue() + " " + toppings.getValue() + " " + delivery.getValue())
                .isEqualTo(server));
        assertThat(driver.executeScript("return " + Stage.SCREEN)).isEqualTo(screen);
    }

    private void fillIn() {
        click("fw-checkbox label", 0);
        click(".fw-row", 2);
        click("[data-segment]", 0);
        keys("5.3.20");
    }

    @Test
    void valuesAndHalfTypedInputSurviveDetachAndReset() {
        fillIn();
        onStage(stage -> form.reset());
        expect("_____|||", "false [] null");
        fillIn();
        onStage(Stage::removeAll);
        onStage(stage -> stage.add(form));
        expect("x-_x_05|03|20|", "true [Basil] null");
        // With no Binder, a reset returns to the values at the last attach.
        onStage(stage -> form.reset());
        expect("x-_x_|||", "true [Basil] null");
        onStage(stage -> terms.setValue(null));
        click("fw-checkbox input", 0);
        click(".fw-box", 0);
        expect("x____|||", "true [] null");
    }

    @Test
    void typingSteppingAndTheClipboard() {
        click("[data-segment]", 0);
        keys("31012024", Keys.ARROW_LEFT, Keys.BACK_SPACE, "0", Keys.ENTER);
        // The caret is still after the year's third digit.
        keys(Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ARROW_UP);
        expect("_____29|02|2004|", "false [] 2004-02-29");
        control("a");
        control("x");
        expect("_____|||", "false [] 2004-02-29");
        control("v");
        keys("30", Keys.ENTER);
        expect("_____30|02|2004|", "false [] null");
        assertThat(driver.findElement(By.cssSelector("fw-date-input > [slot=error-message]"))
                        .getText())
                .isEqualTo("February 2004 has 29 days");
        assertThat(
                        driver.executeScript(
                                "return [...document.querySelectorAll('[data-segment]')].every(input => input.scrollWidth <= input.clientWidth)"))
                .isEqualTo(true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"block", "flex"})
    void theSegmentsGiveADateFieldItsBaseline(String display) {
        onStage(stage -> stage.replace(form, NativeLookIT.datesInARow(display)));
        assertThat(driver.executeScript("return " + NativeLookIT.LINES_OF_SEGMENTS))
                .isEqualTo(1L);
    }

    @Test
    void requiredStopsAPostThatThenGoesThrough() throws IOException {
        onStage(stage -> {
            Appearance.of(UI.getCurrent()).setTheme(Appearance.Theme.AURA);
            form.setAction("echo");
            delivery.setRequired(true);
        });
        click("fw-checkbox input", 0);
        keys(Keys.ENTER);
        awaitScript("document.activeElement.matches('[data-segment]')");
        click("fw-checkbox input", 0);
        fillIn();
        Files.createDirectories(Path.of("target/screenshots"));
        Files.write(
                Path.of("target/screenshots/webkit.png"), driver.getScreenshotAs(org.openqa.selenium.OutputType.BYTES));
        keys("26", Keys.ENTER);
        awaitScript("!!document.getElementById('echo')");
        assertThat(driver.findElement(By.id("echo")).getText())
                .isEqualTo("POST terms=on&topping=Basil&delivery=2026-03-05");
    }
}
