package org.vaadin.addons.formwork.demo.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.vaadin.addons.formwork.demo.stage.Program;

/** A load balancer on loopback. It stays with one node for as long as that lives. */
final class StickyProxy implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Set<Socket> connections = ConcurrentHashMap.newKeySet();
    private final AtomicReference<Program> afterLostAnswer = new AtomicReference<>();
    private final List<Program> nodes;
    private volatile Program node;

    StickyProxy(List<Program> nodes) throws IOException {
        this.nodes = nodes;
        node = nodes.getFirst();
        run(() -> {
            while (true) {
                Socket browser = listener.accept();
                run(() -> connect(browser));
            }
        });
    }

    String url(String path) {
        return "http://127.0.0.1:" + listener.getLocalPort() + "/" + path;
    }

    /** Sends all further requests to a node, though the present one lives. */
    void moveTo(Program next) throws IOException {
        node = next;
        for (Socket connection : connections) {
            connection.close();
        }
    }

    /** Drops the next answer at its first byte, and sends no more requests to the node that gave it. */
    void loseNextAnswerAndMoveTo(Program next) {
        afterLostAnswer.set(next);
    }

    private void connect(Socket browser) throws IOException {
        connections.add(browser);
        if (!node.isAlive()) {
            node = nodes.stream().filter(Program::isAlive).findFirst().orElseThrow();
        }
        try (browser;
                Socket server = new Socket(InetAddress.getLoopbackAddress(), node.port())) {
            run(() -> {
                try (server) {
                    browser.getInputStream().transferTo(server.getOutputStream());
                }
            });
            byte[] buffer = new byte[1 << 16];
            for (int length; (length = server.getInputStream().read(buffer)) > 0; ) {
                Program next = afterLostAnswer.getAndSet(null);
                if (next != null) {
                    moveTo(next);
                    return;
                }
                browser.getOutputStream().write(buffer, 0, length);
            }
        } finally {
            connections.remove(browser);
        }
    }

    private interface Traffic {
        void run() throws IOException;
    }

    private static void run(Traffic traffic) {
        Thread.startVirtualThread(() -> {
            try {
                traffic.run();
            } catch (IOException expected) {
                // Broken connections are what the tests are about.
            }
        });
    }

    @Override
    public void close() throws IOException {
        listener.close();
        moveTo(node);
    }
}
