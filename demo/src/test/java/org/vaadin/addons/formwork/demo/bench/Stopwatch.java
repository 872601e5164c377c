package org.vaadin.addons.formwork.demo.bench;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.vaadin.addons.formwork.demo.stage.Stage;

/** Times a real click, from its event to the painted frame that shows its outcome. */
final class Stopwatch {
    record Result(double millis, double scriptMillis, long sent, long received) {}

    private final Page page;
    private final List<Response> responses = new ArrayList<>();

    Stopwatch(Page page) throws IOException {
        this.page = page;
        try (InputStream script = getClass().getResourceAsStream("/stopwatch.js")) {
            page.evaluate(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        }
        page.onResponse(response -> {
            if (response.url().contains("v-r=uidl")) {
                responses.add(response);
            }
        });
    }

    Result median(int runs, Runnable prepare, Supplier<Result> run) {
        return medians(runs, prepare, List.of(run)).getFirst();
    }

    /** The median of each contender's runs, after as many to warm up, or one for slow work. They take turns, so that noise hits all alike. */
    List<Result> medians(int runs, Runnable prepare, List<Supplier<Result>> contenders) {
        List<List<Result>> results = new ArrayList<>();
        contenders.forEach(contender -> results.add(new ArrayList<>()));
        for (int round = runs > 3 ? -runs : -1; round < runs; round++) {
            for (int index = 0; index < contenders.size(); index++) {
                prepare.run();
                Result result = contenders.get(index).get();
                if (round >= 0) {
                    results.get(index).add(result);
                }
            }
        }
        return results.stream()
                .map(all -> all.stream()
                        .sorted(Comparator.comparingDouble(Result::millis))
                        .toList()
                        .get(runs / 2))
                .toList();
    }

    /** A click that makes the server do something. It counts until Flow has applied the answer. */
    Result onServer(Consumer<Stage> task) {
        CompletableFuture<?> done = Stage.submit(stage -> {
            task.accept(stage);
            return null;
        });
        Result result = time(Stage.RUN, true, page.locator("#trigger"));
        done.join();
        return result;
    }

    Result inBrowser(String script) {
        return time(script, false, page.locator("#trigger"));
    }

    /** A click whose outcome shows at once, without the server. */
    Result click(Locator target) {
        return time("", false, target);
    }

    /** A key whose outcome shows at once, without the server. */
    Result press(String key) {
        page.evaluate("arm(() => {}, false, 'keydown')");
        page.keyboard().press(key);
        return new Result(((Number) page.evaluate("window.measured.then(times => times[0])")).doubleValue(), 0, 0, 0);
    }

    private Result time(String action, boolean awaitsServer, Locator target) {
        var box = target.boundingBox();
        page.mouse().move(box.x + box.width / 2, box.y + box.height / 2);
        page.evaluate("awaitsServer => arm(() => { " + action + " }, awaitsServer)", awaitsServer);
        responses.clear();
        page.mouse().down();
        page.mouse().up();
        List<?> times = (List<?>) page.evaluate("window.measured");
        long sent = 0;
        long received = 0;
        for (Response response : List.copyOf(responses)) {
            sent += response.request().sizes().requestBodySize;
            received += response.request().sizes().responseBodySize;
        }
        return new Result(((Number) times.get(0)).doubleValue(), ((Number) times.get(1)).doubleValue(), sent, received);
    }
}
