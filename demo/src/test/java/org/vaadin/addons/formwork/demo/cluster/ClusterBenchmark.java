package org.vaadin.addons.formwork.demo.cluster;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Timing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaadin.addons.formwork.demo.stage.Browsers;
import org.vaadin.addons.formwork.demo.stage.Program;
import org.vaadin.addons.formwork.demo.stage.Stage;

/** Prints what one tick pays for failover: the same view on a plain node and on a node with Redis. */
class ClusterBenchmark {
    private static final int WARM_UP = 200;
    private static final int TICKS = 101;

    @Test
    void costOfARequest(@TempDir Path folder) throws IOException {
        try (Redis redis = new Redis(folder)) {
            System.out.println("| Node | Rows | Median ms | 90th percentile | Bytes to Redis | Bytes from Redis |");
            for (List<String> options : List.of(List.<String>of(), redis.nodeOptions())) {
                try (Program node = Program.demo(options)) {
                    for (int rows : new int[] {10, 10_000}) {
                        measure(redis, node, options.isEmpty() ? "plain" : "cluster", rows);
                    }
                }
            }
        }
    }

    private static void measure(Redis redis, Program node, String name, int rows) {
        try (BrowserContext browser = Browsers.get().newContext()) {
            Page page = browser.newPage();
            page.navigate("http://127.0.0.1:" + node.port() + "/failover?rows=" + rows);
            page.getByRole(AriaRole.CHECKBOX, new Page.GetByRoleOptions().setName("Row 0"))
                    .focus();
            tick(page, WARM_UP);
            redis.commands.configResetstat();
            double[] millis = tick(page, TICKS);
            String stats = redis.commands.info("stats");
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %.1f | %.1f | %,d | %,d |%n",
                    name,
                    rows,
                    millis[TICKS / 2],
                    millis[TICKS * 9 / 10],
                    figure(stats, "total_net_input_bytes") / TICKS,
                    figure(stats, "total_net_output_bytes") / TICKS);
        }
    }

    /** The sorted times from sending each request to the first byte of its answer. */
    private static double[] tick(Page page, int times) {
        double[] millis = new double[times];
        for (int tick = 0; tick < times; tick++) {
            page.waitForFunction(Stage.IDLE);
            Response answer = page.waitForResponse(
                    response -> response.url().contains("v-r=uidl"),
                    () -> page.keyboard().press("Space"));
            Timing timing = answer.request().timing();
            millis[tick] = timing.responseStart - timing.requestStart;
        }
        Arrays.sort(millis);
        return millis;
    }

    private static long figure(String stats, String name) {
        return Long.parseLong(stats.replaceFirst("(?s).*\\b" + name + ":(\\d+).*", "$1"));
    }
}
