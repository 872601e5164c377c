package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.demo.stage.Program;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs the server in a process of its own, with the heap that the docs name, and talks to it as browsers would. */
class SmallHeapIT {
    private static final int SESSIONS = 200;
    private static final JsonMapper JSON = JsonMapper.shared();

    private static Program server;
    private static String address;
    private static final HttpClient http = HttpClient.newHttpClient();

    @Route("thousand")
    @AnonymousAllowed
    public static class ThousandRows extends Div {
        public ThousandRows() {
            Checklist<String> list = new Checklist<>(
                    "Rows",
                    IntStream.range(0, 1000)
                            .mapToObj(number -> "Item " + number)
                            .toList());
            list.setName("row");
            list.addValueChangeListener(event -> {
                list.setLabel("Ticked " + event.getValue().size());
                if (event.getValue().isEmpty()) {
                    ManagementFactory.getMemoryMXBean().gc();
                    list.setLabel("Heap "
                            + ManagementFactory.getMemoryMXBean()
                                    .getHeapMemoryUsage()
                                    .getUsed());
                }
            });
            add(list);
        }
    }

    /** Speaks just enough of Flow's protocol to open the view and send events to its list. */
    private static final class Session {
        private String cookie = "none=";
        private final JsonNode config;
        private int clientId;
        private int edits;
        private final int list;

        Session() throws IOException, InterruptedException {
            config = JSON.readTree(
                            send(HttpRequest.newBuilder(URI.create(address + "?v-r=init&location=thousand&query=")))
                                    .body())
                    .get("appConfig");
            String answer = event(
                            1,
                            "ui-navigate",
                            Map.of(
                                    "route",
                                    "thousand",
                                    "query",
                                    "",
                                    "appShellTitle",
                                    "",
                                    "historyState",
                                    Map.of(),
                                    "trigger",
                                    ""))
                    .body();
            Matcher node =
                    Pattern.compile("\"node\":(\\d+),[^}]*\"fw-checklist\"").matcher(answer);
            assertThat(node.find()).as(answer).isTrue();
            list = Integer.parseInt(node.group(1));
        }

        String edit(String json) throws IOException, InterruptedException {
            return event(list, "fw-sync:value", Map.of("event.detail", ++edits + ":" + json))
                    .body();
        }

        String tick(int rows, boolean on) throws IOException, InterruptedException {
            return edit("{\"keys\":[0,%d],\"to\":%s,\"parent\":false}".formatted(rows, on));
        }

        private HttpResponse<String> event(int node, String type, Map<String, Object> data)
                throws IOException, InterruptedException {
            String body = JSON.writeValueAsString(Map.of(
                    "csrfToken",
                    config.at("/uidl/Vaadin-Security-Key").asString(),
                    "rpc",
                    List.of(Map.of("type", "event", "node", node, "event", type, "data", data)),
                    "syncId",
                    clientId,
                    "clientId",
                    clientId++));
            return send(HttpRequest.newBuilder(URI.create(address + "?v-r=uidl&v-uiId=" + config.get("v-uiId")))
                    .POST(HttpRequest.BodyPublishers.ofString(body)));
        }

        private HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
            var response = http.send(
                    request.header("Cookie", cookie)
                            .timeout(Duration.ofSeconds(60))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            response.headers().firstValue("set-cookie").ifPresent(header -> cookie = header.split(";", 2)[0]);
            return response;
        }
    }

    @BeforeAll
    static void startServer() {
        server = Program.demo(List.of("-XX:+ExitOnOutOfMemoryError"));
        address = "http://127.0.0.1:" + server.port() + "/";
    }

    @AfterAll
    static void stopServer() {
        server.close();
    }

    private static <T> List<T> inParallel(int threads, List<Callable<T>> tasks) throws Exception {
        try (ExecutorService pool = Executors.newFixedThreadPool(threads)) {
            List<T> results = new ArrayList<>();
            for (Future<T> result : pool.invokeAll(tasks)) {
                results.add(result.get());
            }
            return results;
        }
    }

    private static long heapInUse() throws Exception {
        Session session = new Session();
        session.tick(1, true);
        Matcher heap = Pattern.compile("Heap (\\d+)").matcher(session.tick(1, false));
        assertThat(heap.find()).isTrue();
        return Long.parseLong(heap.group(1));
    }

    @Test
    void twoHundredSessionsWithAThousandRowsEachFit() throws Exception {
        long before = heapInUse();
        List<Session> sessions = inParallel(20, Collections.nCopies(SESSIONS, Session::new));
        assertThat(inParallel(
                        SESSIONS,
                        sessions.stream()
                                .<Callable<String>>map(session -> () -> session.tick(1000, true))
                                .toList()))
                .allMatch(answer -> answer.contains("Ticked 1000"));
        long after = heapInUse();
        System.out.printf(
                Locale.ROOT,
                "%d sessions: %d MB of heap in use, %d KB for each%n",
                SESSIONS,
                after >> 20,
                ((after - before) / SESSIONS) >> 10);
    }

    @Test
    void payloadsAtAndOverTheLimitsLeaveTheSessionAlive() throws Exception {
        List<String> payloads = List.of(
                "[".repeat(1_900_000),
                "[" + "{},".repeat(600_000) + "{}]",
                "{\"keys\":[" + "1,".repeat(900_000) + "1],\"to\":true,\"parent\":false}",
                "\"" + "x".repeat(8_000_000) + "\"");
        List<String> answers = inParallel(4, Collections.nCopies(4, () -> {
            Session session = new Session();
            for (String payload : payloads) {
                assertThat(session.edit(payload)).doesNotContain("Ticked");
            }
            return session.tick(3, true);
        }));
        assertThat(answers).allMatch(answer -> answer.contains("Ticked 3"));
    }
}
