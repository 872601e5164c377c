package org.vaadin.addons.formwork.demo.cluster;

import io.lettuce.core.RedisClient;
import io.lettuce.core.api.sync.RedisCommands;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import org.vaadin.addons.formwork.demo.stage.Browsers;
import org.vaadin.addons.formwork.demo.stage.Program;

/** A Redis of the test's own, on loopback and in memory. */
final class Redis implements AutoCloseable {
    private final int port;
    private final Program server;
    private final RedisClient client;
    final RedisCommands<String, String> commands;

    Redis(Path folder) throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String program = Browsers.find("REDIS", "redis-server").toString();
        server = new Program(
                List.of(program, "--bind", "127.0.0.1", "--port", "" + port, "--save", "", "--dir", folder.toString()),
                "Ready to accept connections");
        server.awaitReady();
        client = RedisClient.create("redis://127.0.0.1:" + port);
        commands = client.connect().sync();
    }

    /** What makes a demo a node of this store. */
    List<String> nodeOptions() {
        return List.of(
                "-Dspring.profiles.active=cluster",
                "-Dspring.data.redis.host=127.0.0.1",
                "-Dspring.data.redis.port=" + port);
    }

    @Override
    public void close() {
        client.close();
        server.close();
    }
}
