package org.vaadin.addons.formwork.demo.bench;

import com.microsoft.playwright.CDPSession;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.selection.MultiSelect;
import com.vaadin.flow.server.VaadinSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.demo.site.Appearance;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;

/** Sets Formwork beside Vaadin's own fields. Run it with ./run bench; it is no part of the tests. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class Benchmark extends BrowserTest {
    private static final List<String> report = new ArrayList<>();
    private static final int RUNS = 21;
    /** For work that takes Vaadin many seconds. */
    private static final int SLOW_RUNS = 3;

    private Stopwatch stopwatch;

    @BeforeEach
    void openAFreshPage() throws IOException {
        open("stage");
        page.setDefaultTimeout(600_000);
        useTheme(Appearance.Theme.AURA, false);
        stopwatch = new Stopwatch(page);
    }

    @AfterAll
    static void printReport() throws IOException {
        report.forEach(System.out::println);
        Files.write(Path.of("target", "benchmark.txt"), report);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for this one method.
    private static void row(String work, String result, Object... values) {
        report.add(String.format(Locale.ROOT, "%-42s %s", work, String.format(Locale.ROOT, result, values)));
    }

    private static void compare(String work, Stopwatch.Result theirs, Stopwatch.Result ours) {
        row(
                work,
                "Vaadin %,.0f ms, %,d B | Formwork %,.1f ms, %,d B | %.2fx faster, 1/%.0f of the bytes",
                theirs.millis(),
                theirs.received(),
                ours.millis(),
                ours.received(),
                theirs.millis() / ours.millis(),
                (double) theirs.received() / ours.received());
    }

    private static List<String> items(int count) {
        return IntStream.range(0, count).mapToObj(number -> "Item " + number).toList();
    }

    private static Component group(int count) {
        CheckboxGroup<String> group = new CheckboxGroup<>("Rows", items(count));
        group.addThemeName("vertical");
        return group;
    }

    private static Component many(int count, IntFunction<Component> field) {
        return new Div(IntStream.range(0, count).mapToObj(field).toArray(Component[]::new));
    }

    private Stopwatch.Result showing(int runs, Supplier<Component> content) {
        return stopwatch.median(runs, this::show, () -> stopwatch.onServer(stage -> stage.add(content.get())));
    }

    private void compareShowing(String work, Supplier<Component> theirs, Supplier<Component> ours) {
        for (Appearance.Theme theme : List.of(Appearance.Theme.LUMO, Appearance.Theme.AURA)) {
            show();
            useTheme(theme, false);
            var results = stopwatch.medians(
                    RUNS,
                    this::show,
                    List.of(
                            () -> stopwatch.onServer(stage -> stage.add(theirs.get())),
                            () -> stopwatch.onServer(stage -> stage.add(ours.get()))));
            compare(work + ", " + theme, results.get(0), results.get(1));
        }
    }

    private static int serializedSession() {
        return org.springframework.util.SerializationUtils.serialize(VaadinSession.getCurrent()).length;
    }

    /** How much the serialized session grows by showing something. */
    private int sessionBytes(Supplier<Component> content) {
        Supplier<Integer> size = Benchmark::serializedSession;
        show();
        int empty = ask(size);
        stopwatch.onServer(stage -> stage.add(content.get()));
        return ask(size) - empty;
    }

    @Test
    void a_tenThousandRows() {
        var ours = showing(RUNS, () -> new Checklist<>("Rows", items(10_000)));
        for (int count : new int[] {1000, 10_000}) {
            row(
                    "Floor: " + count + " native checkboxes",
                    "%,.1f ms",
                    stopwatch
                            .median(RUNS, this::show, () -> stopwatch.inBrowser("showNative(" + count + ")"))
                            .millis());
        }
        compare("Show 10000 rows", showing(SLOW_RUNS, () -> group(10_000)), ours);
    }

    @Test
    void b_selectAllFromJava() {
        List<Stopwatch.Result> results = new ArrayList<>();
        Set<String> all = Set.copyOf(items(10_000));
        for (Supplier<Component> create :
                List.<Supplier<Component>>of(() -> new Checklist<>("Rows", items(10_000)), () -> group(10_000))) {
            @SuppressWarnings("unchecked")
            MultiSelect<?, String> field = (MultiSelect<?, String>) create.get();
            stopwatch.onServer(stage -> stage.add((Component) field));
            results.add(stopwatch.median(
                    field instanceof Checklist ? RUNS : SLOW_RUNS,
                    () -> stopwatch.onServer(stage -> field.clear()),
                    () -> stopwatch.onServer(stage -> field.setValue(all))));
            stopwatch.onServer(stage -> stage.remove((Component) field));
        }
        compare("Select all 10000 from Java", results.get(1), results.get(0));
        stopwatch.inBrowser("showNative(10000)");
        row(
                "Floor: tick 10000 native checkboxes",
                "%,.1f ms",
                stopwatch
                        .median(
                                RUNS,
                                () -> stopwatch.inBrowser("tickNative(false)"),
                                () -> stopwatch.inBrowser("tickNative(true)"))
                        .millis());
    }

    @Test
    void c_sessionSize() {
        int ours = sessionBytes(() -> new Checklist<>("Rows", items(10_000)));
        int theirs = sessionBytes(() -> group(10_000));
        row("Session, 10000 rows", "Vaadin %,d B | Formwork %,d B | 1/%.0f", theirs, ours, (double) theirs / ours);
    }

    @Test
    void d_oneToggle() {
        for (int count : new int[] {100, 10_000}) {
            show(new Checklist<>("Rows", items(count)));
            toggle("One toggle, " + count + " rows");
        }
    }

    private void toggle(String work) {
        var result = stopwatch.median(
                RUNS,
                () -> {},
                () -> stopwatch.click(
                        page.locator(".fw-row:not(.fw-parent) > input").first()));
        row(
                work,
                "%.1f ms (script %.1f ms), %d B sent, %d B received",
                result.millis(),
                result.scriptMillis(),
                result.sent(),
                result.received());
    }

    @Test
    void e_thousandRows() {
        row(
                "Floor: one Span component",
                "%,.1f ms",
                showing(RUNS, () -> new Span("Item")).millis());
        compareShowing("Show 1000 rows", () -> group(1000), () -> new Checklist<>("Rows", items(1000)));
    }

    @Test
    void f_singleBoxes() {
        compareShowing(
                "Show 1000 single boxes",
                () -> many(1000, number -> new com.vaadin.flow.component.checkbox.Checkbox("Item " + number)),
                () -> many(1000, number -> new Checkbox("Item " + number)));
        row(
                "Floor: 1000 Span components",
                "%,.1f ms",
                showing(RUNS, () -> many(1000, number -> new Span("Item " + number)))
                        .millis());
    }

    @Test
    void g_dateFields() {
        LocalDate date = LocalDate.of(2026, 3, 5);
        Supplier<Component> ours = () -> many(100, number -> new DateInput("Date " + number, date));
        Supplier<Component> theirs = () -> many(100, number -> new DatePicker("Date " + number, date));
        compareShowing("Show 100 date fields", theirs, ours);
        row(
                "Floor: 300 Input components",
                "%,.1f ms",
                showing(RUNS, () -> many(300, number -> new Input())).millis());
        int ourBytes = sessionBytes(ours);
        row("Session, 100 date fields", "Vaadin %,d B | Formwork %,d B", sessionBytes(theirs), ourBytes);
    }

    @Test
    void h_growth() {
        CDPSession browser = page.context().newCDPSession(page);
        for (boolean sections : new boolean[] {false, true}) {
            for (int count : new int[] {10_000, 30_000, 100_000}) {
                Supplier<Component> list = () -> {
                    Checklist<String> created = new Checklist<>("Rows", items(count));
                    created.setFilterVisible(true);
                    if (sections) {
                        created.setItemSectionGenerator(item -> List.of(
                                "Part " + Integer.parseInt(item.substring(5)) / 1000,
                                "Group " + Integer.parseInt(item.substring(5)) / 20));
                    }
                    return created;
                };
                double shown = showing(SLOW_RUNS, list).millis();
                double filter = stopwatch
                        .median(
                                SLOW_RUNS,
                                () -> stopwatch.inBrowser("filter('')"),
                                () -> stopwatch.inBrowser("filter('item 7')"))
                        .millis();
                stopwatch.inBrowser("filter('')");
                double all = stopwatch
                        .median(SLOW_RUNS, () -> {}, () -> stopwatch.click(page.locator(".fw-select-all > input")))
                        .millis();
                double one = stopwatch
                        .median(
                                SLOW_RUNS,
                                () -> {},
                                () -> stopwatch.click(page.locator(".fw-row:not(.fw-parent) > input")
                                        .first()))
                        .millis();
                browser.send("HeapProfiler.collectGarbage");
                var heap = browser.send("Runtime.getHeapUsage");
                row(
                        "Growth, " + count + " rows" + (sections ? " in sections" : ""),
                        "show %,.0f ms, filter %,.0f ms, select-all %,.0f ms, toggle %,.0f ms, page heap %.0f MB, %s boxes in the DOM, session %,d B",
                        shown,
                        filter,
                        all,
                        one,
                        (heap.get("usedSize").getAsDouble()
                                        + heap.get("embedderHeapUsedSize").getAsDouble())
                                / 1e6,
                        page.evaluate("document.querySelectorAll('.fw-box').length"),
                        sessionBytes(list));
            }
        }
    }

    @Test
    void i_changesOfOneRow() {
        List<String> items = items(10_000);
        Checklist<String> list = new Checklist<>("Rows", new ArrayList<>(items));
        AtomicInteger labelled = new AtomicInteger();
        AtomicInteger edition = new AtomicInteger();
        list.setItemLabelGenerator(item -> {
            labelled.incrementAndGet();
            return item.equals("Item 7") ? item + ", edition " + edition : item;
        });
        list.select(
                IntStream.range(0, 5000).mapToObj(half -> items.get(2 * half)).toList());
        show(list);
        var view = list.getListDataView();
        change("refreshItem", labelled, edition::incrementAndGet, () -> view.refreshItem("Item 7"));
        change("addItem", labelled, () -> view.removeItem("New"), () -> view.addItem("New"));
        change("removeItem", labelled, () -> view.addItem("New"), () -> view.removeItem("New"));
        change("select one", labelled, () -> list.deselect("Item 7"), () -> list.select("Item 7"));
        change(
                "2000 calls of select",
                labelled,
                list::clear,
                () -> items.subList(0, 2000).forEach(list::select));
    }

    private void change(String work, AtomicInteger labelled, Runnable prepare, Runnable change) {
        var result = stopwatch.median(RUNS, () -> stopwatch.onServer(stage -> prepare.run()), () -> {
            labelled.set(0);
            return stopwatch.onServer(stage -> change.run());
        });
        row(
                "10000 rows, " + work,
                "%,.1f ms, %,d B received, %,d labels generated",
                result.millis(),
                result.received(),
                labelled.get());
    }

    @Test
    void j_tree() {
        // Ten roots, and ten children to a node.
        List<String> nodes = items(10_000);
        Supplier<Checklist<String>> tree = () -> {
            Checklist<String> created = new Checklist<>("Rows");
            created.setTreeItems(nodes.subList(0, 10), node -> {
                int first = Math.min(10_000, 10 * Integer.parseInt(node.substring(5)) + 10);
                return nodes.subList(first, Math.min(10_000, first + 10));
            });
            return created;
        };
        Supplier<Stopwatch.Result> expandAll = () -> {
            Checklist<String> collapsed = tree.get();
            stopwatch.onServer(stage -> stage.add(collapsed));
            return stopwatch.onServer(stage -> collapsed.expandAll());
        };
        var results = stopwatch.medians(
                11,
                this::show,
                List.of(
                        () -> stopwatch.onServer(stage -> stage.add(new Checklist<>("Rows", nodes))),
                        () -> stopwatch.onServer(stage -> stage.add(tree.get())),
                        expandAll));
        row(
                "10000 nodes",
                "flat list %,.0f ms, collapsed tree %,.0f ms, then expandAll %,.0f ms",
                results.get(0).millis(),
                results.get(1).millis(),
                results.get(2).millis());
    }

    @Test
    void k_sessionAtRest() {
        show();
        int empty = ask(Benchmark::serializedSession);
        // Flow keeps its last response, which at first has all the rows.
        int first = sessionBytes(() -> new Checklist<>("Rows", items(10_000)));
        row(
                "Session, 10000 rows",
                "%,d B with the response that showed them, %,d B after the next",
                first,
                ask(Benchmark::serializedSession) - empty);
    }
}
