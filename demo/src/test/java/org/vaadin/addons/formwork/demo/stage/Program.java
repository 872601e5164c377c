package org.vaadin.addons.formwork.demo.stage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.vaadin.addons.formwork.demo.DemoApplication;

/** A server in a process of its own, which ends with this JVM at the latest. */
public final class Program implements AutoCloseable {
    private final Process process;
    private final List<String> output = new CopyOnWriteArrayList<>();
    private final CompletableFuture<String> ready = new CompletableFuture<>();

    public Program(List<String> command, String readyText) {
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        Thread.ofPlatform().daemon().start(() -> {
            try {
                process.inputReader(StandardCharsets.UTF_8).lines().forEach(line -> {
                    output.add(line);
                    if (line.contains(readyText)) {
                        ready.complete(line);
                    }
                });
            } finally {
                ready.completeExceptionally(new IllegalStateException(String.join("\n", output)));
            }
        });
    }

    /** The demo, with the views of the tests, in the heap that the docs name. */
    public static Program demo(List<String> options) {
        List<String> command = new ArrayList<>();
        command.add(ProcessHandle.current().info().command().orElseThrow());
        command.addAll(
                List.of("-Xmx512m", "-Dserver.port=0", "-Dserver.address=127.0.0.1", "-Dlogging.level.root=warn"));
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), DemoApplication.class.getName()));
        return new Program(command, "Formwork demo: ");
    }

    public String awaitReady() {
        return ready.orTimeout(120, TimeUnit.SECONDS).join();
    }

    /** The port of a demo. */
    public int port() {
        return Integer.parseInt(awaitReady().replaceAll("\\D", ""));
    }

    public List<String> output() {
        return output;
    }

    public long count(String text) {
        return output.stream().filter(line -> line.contains(text)).count();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** Is kill -9: the program gets no chance to save anything. */
    @Override
    public void close() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }
}
