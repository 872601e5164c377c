package org.vaadin.addons.formwork.checklist;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.dom.Element;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.testing.ChecklistTester;

/** A change costs what it changes, and a series of changes adds up to the whole. */
class ChecklistCostTest extends UiTest {
    private final List<String> items =
            IntStream.range(0, 10_000).mapToObj(number -> "Item " + number).collect(Collectors.toList());
    private final Checklist<String> list = new Checklist<>("", items);

    private Map<String, String> properties() {
        Element element = list.getElement();
        return element.getPropertyNames().collect(Collectors.toMap(name -> name, element::getProperty));
    }

    private int charactersSentFor(Runnable change) {
        roundTrip();
        Map<String, String> before = properties();
        change.run();
        roundTrip();
        return properties().entrySet().stream()
                .filter(property -> !property.getValue().equals(before.get(property.getKey())))
                .mapToInt(property -> property.getValue().length())
                .sum();
    }

    @Test
    void eachOfManySmallChangesIsASmallMessage() {
        list.setItemSectionGenerator(item -> List.of("Ends in " + item.charAt(item.length() - 1)));
        list.select(
                IntStream.range(0, 5000).mapToObj(half -> items.get(2 * half)).toList());
        var view = show(list).getListDataView();
        for (int step = 0; step < 8; step++) {
            String item = "New " + step;
            assertThat(charactersSentFor(() -> view.addItem(item))).isBetween(1, 400);
            assertThat(charactersSentFor(() -> list.select(item))).isBetween(1, 400);
            assertThat(charactersSentFor(() -> view.removeItem(items.get(5000))))
                    .isBetween(1, 400);
        }
    }

    @Test
    void aRefreshRunsOnlyThatRowsGenerators() {
        List<String> asked = new ArrayList<>();
        Set<String> moved = new HashSet<>();
        list.setItemLabelGenerator(item -> asked.add(item) && moved.contains(item) ? "Moved" : item);
        list.setItemEnabledProvider(asked::add);
        list.setItemSectionGenerator(item -> List.of(asked.add(item) && moved.contains(item) ? "New" : "Old"));
        show(list);
        asked.clear();
        moved.add("Item 7");
        assertThat(charactersSentFor(() -> list.getListDataView().refreshItem("Item 7")))
                .isLessThan(400);
        assertThat(asked).containsExactly("Item 7", "Item 7", "Item 7");
        var user = new ChecklistTester<>(list);
        user.clickSection("New");
        assertThat(user.getTickedLabels()).containsExactly("Moved");
    }

    @Test
    void aLoopOfSelectsMakesNoPassForEach() {
        AtomicInteger identified = new AtomicInteger();
        list.getListDataView().setIdentifierProvider(item -> {
            identified.incrementAndGet();
            return item;
        });
        var events = eventsOf(show(list));
        identified.set(0);
        items.subList(0, 2000).forEach(list::select);
        roundTrip();
        assertThat(identified).hasValueLessThan(10_000);
        assertThat(events.stream().map(event -> event.getValue().size()).limit(3))
                .containsExactly(1, 2, 3);
    }

    @Test
    void theSessionStoresTheRowsOnce() throws IOException {
        show(list).getElement().removeFromTree();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(list);
        }
        assertThat(bytes.size()).isLessThan(350_000);
    }

    @Test
    void aWalkOfChangesClicksAndRestoredSessionsShowsTheValue() {
        Random random = new Random(15);
        List<String> rows = new ArrayList<>(items.subList(0, 150));
        Set<String> ticked = new HashSet<>();
        Checklist<String> walker = show(new Checklist<>("", new ArrayList<>(rows)));
        for (int step = 0; step < 400; step++) {
            String row = rows.get(random.nextInt(rows.size()));
            switch (random.nextInt(random.nextInt(10) == 0 ? 7 : 5)) {
                case 0 -> {
                    walker.getListDataView().addItemBefore("New " + step, row);
                    rows.add(rows.indexOf(row), "New " + step);
                }
                case 1 -> {
                    walker.getListDataView().removeItem(row);
                    rows.remove(row);
                    ticked.remove(row);
                }
                case 2 -> {
                    walker.select(row);
                    ticked.add(row);
                }
                case 3, 4 -> {
                    new ChecklistTester<>(walker).toggle(row);
                    if (!ticked.remove(row)) {
                        ticked.add(row);
                    }
                }
                case 5 -> {
                    Collections.shuffle(rows, random);
                    walker.setItems(new ArrayList<>(rows));
                }
                default -> {
                    walker.getElement().removeFromTree();
                    walker = show(restored(walker));
                }
            }
            List<String> expected = rows.stream().filter(ticked::contains).toList();
            var user = new ChecklistTester<>(walker);
            assertThat(walker.getValue()).as("step %d", step).containsExactlyElementsOf(expected);
            assertThat(user.getLabels()).isEqualTo(rows);
            assertThat(user.getTickedLabels()).isEqualTo(expected);
        }
        assertThat(walker.getElement().getPropertyNames().count())
                .as("old entries are dropped")
                .isLessThan(60);
    }
}
