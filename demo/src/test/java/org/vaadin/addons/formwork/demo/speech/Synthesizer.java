package org.vaadin.addons.formwork.demo.speech;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jsoup.Jsoup;

/** Stands in for Speech Dispatcher, whose protocol it answers, and keeps the words that it is told to speak. */
final class Synthesizer {
    /** Orca cutting its own speech short. */
    private static final String CANCEL = "\0";

    private final BlockingQueue<String> orders = new LinkedBlockingQueue<>();

    Synthesizer(Path socket) throws IOException {
        ServerSocketChannel server =
                ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(socket));
        inBackground(() -> {
            while (server.isOpen()) {
                SocketChannel client = server.accept();
                inBackground(() -> serve(client));
            }
        });
    }

    /** Waits for speech, and takes it until a silence. What Orca has cut short is left out, as nobody would have heard it. */
    String listen(Duration patience, Duration silence) throws InterruptedException {
        List<String> heard = new ArrayList<>();
        for (String order = next(patience); order != null; order = next(heard.isEmpty() ? patience : silence)) {
            if (order.equals(CANCEL)) {
                heard.clear();
            } else {
                heard.add(order);
            }
        }
        return String.join(" ", heard);
    }

    private String next(Duration silence) throws InterruptedException {
        return orders.poll(silence.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void serve(SocketChannel client) throws IOException {
        try (BufferedReader in = new BufferedReader(Channels.newReader(client, StandardCharsets.UTF_8));
                Writer out = Channels.newWriter(client, StandardCharsets.UTF_8)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String[] command = line.split(" ", 2);
                switch (command[0]) {
                    case "SPEAK" -> {
                        out.append("230 OK\r\n").flush();
                        take(textOf(in));
                    }
                    case "CHAR", "KEY" -> take(command[1]);
                    case "CANCEL" -> take(CANCEL);
                    default -> {}
                }
                // Every question that Orca asks can be answered by a number, but for its lists of voices.
                out.append(command[0].equals("LIST") ? "" : "200-1\r\n")
                        .append("200 OK\r\n")
                        .flush();
            }
        }
    }

    private void take(String order) {
        if (Boolean.getBoolean("speech.log")) {
            System.out.printf("    %d %s%n", System.currentTimeMillis() % 100_000, order.replace(CANCEL, "(cancel)"));
        }
        orders.add(order);
    }

    private static String textOf(BufferedReader in) throws IOException {
        StringBuilder markup = new StringBuilder();
        for (String line = in.readLine(); line != null && !line.equals("."); line = in.readLine()) {
            markup.append(line).append(' ');
        }
        return Jsoup.parse(markup.toString()).text();
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        Thread.ofPlatform().daemon().start(() -> {
            try {
                work.run();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
