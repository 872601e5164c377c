package org.vaadin.addons.formwork.demo.stage;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Starts the browser that the system property "engine" names, once. */
public final class Browsers {
    private static final BrowserType.LaunchOptions OPTIONS = new BrowserType.LaunchOptions();
    private static Browser browser;

    private Browsers() {}

    /** Has the browser open a window, for a screen reader, on the display that the environment names. */
    public static synchronized void openOn(Map<String, String> environment) {
        OPTIONS.setHeadless(false).setEnv(environment);
        if (!isFirefox()) {
            OPTIONS.setArgs(List.of("--force-renderer-accessibility"));
        }
    }

    public static boolean isFirefox() {
        return System.getProperty("engine", "chromium").equals("firefox");
    }

    public static synchronized Browser get() {
        if (browser == null) {
            Playwright playwright = Playwright.create();
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            browser = isFirefox()
                    ? playwright
                            .firefox()
                            .launch(OPTIONS.setChannel("moz-firefox")
                                    .setExecutablePath(find("FIREFOX", "firefox-esr", "firefox")))
                    : playwright
                            .chromium()
                            .launch(OPTIONS.setExecutablePath(
                                    find("CHROMIUM", "chromium", "chromium-browser", "google-chrome")));
        }
        return browser;
    }

    /** The program that an environment variable names, or else the first of some names on the PATH. */
    public static Path find(String variable, String... names) {
        if (System.getenv(variable) != null) {
            return Path.of(System.getenv(variable));
        }
        return Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "Found no " + names[0] + ". Use ./run test, or set " + variable + "."));
    }
}
