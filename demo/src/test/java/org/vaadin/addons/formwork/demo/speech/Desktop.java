package org.vaadin.addons.formwork.demo.speech;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.util.FileSystemUtils;
import org.vaadin.addons.formwork.demo.stage.Browsers;

/** A screen, a session bus and an Orca of the tests' own, which end with this JVM. */
final class Desktop {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration SETTLING = Duration.ofSeconds(2);
    private static final Duration SILENCE = Duration.ofMillis(800);
    private static final int START_ATTEMPTS = 6;
    private static final File LOG = new File("target/desktop.log");

    /** Key echo would only repeat the test. All else that shapes speech is Orca's default. */
    private static final String SETTINGS = """
            {
              "general": {
                "enableBraille": false, "enableSound": false, "enableKeyEcho": false, "sayAllOnLoad": false,
                "startingProfile": ["Default", "default"]
              },
              "profiles": { "default": { "profile": ["Default", "default"] } },
              "pronunciations": {},
              "keybindings": {}
            }""";

    private final Path home = Files.createTempDirectory("formwork-speech");
    private final Map<String, String> environment = new HashMap<>(System.getenv());
    private final List<Process> processes = new ArrayList<>();
    private final Synthesizer synthesizer = new Synthesizer(home.resolve("speech"));

    Desktop() throws IOException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        environment.remove("WAYLAND_DISPLAY");
        for (String name : List.of("XDG_RUNTIME_DIR", "XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME")) {
            environment.put(name, home.toString());
        }
        environment.putAll(Map.of(
                "LC_ALL", "C.UTF-8",
                "GSETTINGS_BACKEND", "memory",
                "ACCESSIBILITY_ENABLED", "1",
                "GNOME_ACCESSIBILITY", "1",
                "SPEECHD_ADDRESS", "unix_socket:" + home.resolve("speech")));
        String xvfb = Browsers.find("XVFB", "Xvfb").toString();
        // A reset, whenever its last client has left, would turn away the window manager.
        environment.put(
                "DISPLAY",
                ":" + ask(xvfb, "-noreset", "-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp"));
        Path bus = Files.writeString(home.resolve("bus.xml"), busAt(home.resolve("bus")));
        environment.put("DBUS_SESSION_BUS_ADDRESS", ask("dbus-daemon", "--print-address", "--config-file=" + bus));
        start("openbox");
        start("/usr/libexec/at-spi-bus-launcher", "--launch-immediately", "--a11y=1", "--screen-reader=1");
        run("gdbus", "wait", "--session", "--timeout", "30", "org.a11y.Bus");
        Files.writeString(Files.createDirectory(home.resolve("orca")).resolve("user-settings.conf"), SETTINGS);
        Process orca = Boolean.getBoolean("speech.log") ? start("orca", "--debug-file=target/orca.log") : start("orca");
        for (int attempt = 0; !listen().contains("Screen reader on"); attempt++) {
            if (!orca.isAlive() || attempt == START_ATTEMPTS) {
                throw new IllegalStateException("Orca did not start. Only one can run for each user. See " + LOG);
            }
        }
    }

    /** It lists no services, so that it starts none. */
    private static String busAt(Path socket) {
        return """
            <busconfig>
              <listen>unix:path=%s</listen>
              <policy context="default">
                <allow own="*"/>
                <allow send_destination="*"/>
                <allow receive_sender="*"/>
              </policy>
            </busconfig>""".formatted(socket);
    }

    /** What a browser needs to open on this screen. */
    Map<String, String> environment() {
        return environment;
    }

    /** Orca does not see the keys that a browser's driver sends, and says other things without them. */
    void press(int millisApart, String... keys) {
        List<String> command = new ArrayList<>(List.of("xdotool", "key", "--delay", String.valueOf(millisApart)));
        command.addAll(List.of(keys));
        run(command.toArray(String[]::new));
    }

    /** Clicks an empty corner of the page, which takes the focus out of the address bar. */
    void clickPage() {
        run("xdotool", "getactivewindow", "mousemove", "--window", "%1", "1000", "600", "click", "1");
    }

    /** The names that a screen reader can get for all the check boxes on the desktop. */
    List<String> namesOfBoxes() throws IOException {
        return List.of(ask("/usr/bin/python3", "-c", """
            import gi
            gi.require_version('Atspi', '2.0')
            from gi.repository import Atspi
            def names(node):
                if node.get_role() == Atspi.Role.CHECK_BOX:
                    yield node.get_name().strip()
                for index in range(node.get_child_count()):
                    yield from names(node.get_child_at_index(index))
            print('|'.join(names(Atspi.get_desktop(0))))""").split("\\|", -1));
    }

    String listen() {
        return listen(PATIENCE);
    }

    /** Lets pass what Orca may have to say. */
    void settle() {
        listen(SETTLING);
    }

    private String listen(Duration patience) {
        try {
            return synthesizer.listen(patience, SILENCE);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private void run(String... command) {
        Process process = start(command).onExit().join();
        processes.remove(process);
        if (process.exitValue() != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed. See " + LOG);
        }
    }

    /** Starts a program, and returns the first line that it prints. */
    private String ask(String... command) throws IOException {
        return start(Redirect.PIPE, command).inputReader(StandardCharsets.UTF_8).readLine();
    }

    private Process start(String... command) {
        return start(Redirect.appendTo(LOG), command);
    }

    private Process start(Redirect output, String... command) {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(output).redirectError(Redirect.appendTo(LOG));
        builder.environment().clear();
        builder.environment().putAll(environment);
        try {
            processes.add(builder.start());
        } catch (IOException e) {
            throw new UncheckedIOException("Could not start " + command[0] + ". Use ./run speech.", e);
        }
        return processes.getLast();
    }

    private void close() {
        for (Process process : processes.reversed()) {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
        // Orca would wait to say good-bye.
        processes.stream().skip(1).forEach(Process::destroyForcibly);
        FileSystemUtils.deleteRecursively(home.toFile());
    }
}
