package org.vaadin.addons.formwork.demo.stage;

import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.vaadin.addons.formwork.demo.DemoApplication;

/** The demo in production mode, in this JVM, under a context path and behind Spring Security. */
public final class TestServer implements AutoCloseable {
    private static TestServer shared;

    private final ConfigurableApplicationContext context;

    public TestServer(String... arguments) {
        System.setProperty("server.port", "0");
        System.setProperty("server.address", "127.0.0.1");
        System.setProperty("server.servlet.context-path", "/app");
        System.setProperty("server.shutdown", "immediate");
        System.setProperty("logging.level.root", "warn");
        context = SpringApplication.run(DemoApplication.class, arguments);
    }

    public static synchronized TestServer shared() {
        if (shared == null) {
            shared = new TestServer();
        }
        return shared;
    }

    public String port() {
        return context.getEnvironment().getProperty("local.server.port");
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port() + "/app/" + path;
    }

    @Override
    public void close() {
        context.close();
    }
}
