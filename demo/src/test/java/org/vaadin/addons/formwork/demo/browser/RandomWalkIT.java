package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.form.Form;

/** Seeded walks of user and server actions, each checked against a model that is a few lines of plain Java. */
class RandomWalkIT extends BrowserTest {
    private static final int STEPS = 70;

    private void upheaval(Random random, Form form, Component field) {
        switch (random.nextInt(3)) {
            case 0 -> resync();
            case 1 -> {
                server(field::removeFromParent);
                server(() -> form.add(field));
            }
            default -> {
                server(() -> field.setVisible(false));
                server(() -> field.setVisible(true));
            }
        }
    }

    private Form shown(FormField<?, ?> field) {
        field.setName("x");
        Form form = new Form(field);
        show(form);
        return form;
    }

    @Test
    void checkbox() {
        Random random = new Random(1);
        Checkbox field = new Checkbox("Box");
        field.setTriState(true);
        Form form = shown(field);
        List<Boolean> cycle = Arrays.asList(true, false, null);
        int model = 1;
        for (int step = 0; step < STEPS; step++) {
            int other = random.nextInt(3);
            switch (random.nextInt(5)) {
                case 0 -> upheaval(random, form, field);
                case 1 -> {
                    server(() -> field.setValue(cycle.get(other)));
                    model = other;
                }
                case 2 -> {
                    crossing(() -> field.setValue(cycle.get(other)), box("Box")::click);
                    model = (model + 1) % 3;
                }
                default -> {
                    box("Box").click();
                    model = (model + 1) % 3;
                }
            }
            assertThat(Arrays.asList(ask(field::getValue), screen(), formData()))
                    .as("step %d", step)
                    .containsExactly(cycle.get(model), "x_-".substring(model, model + 1), model == 0 ? "x=on" : "");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void checklist(int seed) {
        Random random = new Random(seed);
        List<Integer> items = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
        Set<Integer> ticked = new HashSet<>();
        Checklist<Integer> field = new Checklist<>("", List.copyOf(items));
        Form form = shown(field);
        for (int step = 0; step < STEPS; step++) {
            List<Integer> seen = List.copyOf(items);
            Integer row = seen.get(random.nextInt(seen.size()));
            Integer other = seen.get(random.nextInt(seen.size()));
            boolean all = random.nextInt(4) == 0;
            boolean tick = all ? ticked.isEmpty() : !ticked.contains(row);
            Runnable click = box(all ? "Select all" : row.toString())::click;
            Runnable change = () -> {};
            switch (random.nextInt(4)) {
                case 0 -> upheaval(random, form, field);
                case 1 -> {
                    change = () -> field.select(other);
                    ticked.add(other);
                }
                case 2 -> {
                    items.set(items.indexOf(other), 10 + step);
                    Collections.shuffle(items, random);
                    ticked.remove(other);
                    change = () -> field.setItems(List.copyOf(items));
                }
                default -> {}
            }
            crossing(change, click);
            (all ? seen : List.of(row)).stream().filter(items::contains).forEach(tick ? ticked::add : ticked::remove);

            List<Integer> expected = items.stream().filter(ticked::contains).toList();
            String parent = ticked.isEmpty() ? "_" : ticked.size() == items.size() ? "x" : "-";
            assertThat(ask(field::getValue)).as("step %d", step).containsExactlyElementsOf(expected);
            assertThat(screen())
                    .isEqualTo(items.stream()
                            .map(item -> ticked.contains(item) ? "x" : "_")
                            .collect(Collectors.joining("", parent, "")));
            assertThat(formData())
                    .isEqualTo(expected.stream().map(item -> "x=" + item).collect(Collectors.joining("&")));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void date(int seed) {
        Random random = new Random(seed);
        DateInput field = new DateInput();
        field.setFormat("yyyy-MM-dd");
        Form form = shown(field);
        String[] model = {"", "", ""};
        List<List<String>> typable = List.of(
                List.of("2024", "1900", "0040", "202", ""),
                List.of("02", "12", "04", "01", "13", ""),
                List.of("01", "29", "15", "31", "00", ""));
        for (int step = 0; step < STEPS; step++) {
            LocalDate fromServer = LocalDate.ofEpochDay(random.nextInt(30_000));
            int index = random.nextInt(3);
            String text =
                    typable.get(index).get(random.nextInt(typable.get(index).size()));
            Runnable type = () -> {
                segment(index).focus();
                keys("{Delete}" + text);
                page.locator("#elsewhere").focus();
            };
            int action = random.nextInt(6);
            if (action == 0) {
                upheaval(random, form, field);
            } else if (action == 1) {
                server(() -> field.setValue(fromServer));
                model = fromServer.toString().split("-");
            } else if (action == 2 && !text.isEmpty()) {
                crossing(() -> field.setValue(fromServer), type);
                model[index] = text;
            } else {
                type.run();
                model[index] = text;
            }
            LocalDate expected = dateOrNull(String.join("-", model));
            assertThat(ask(field::getValue)).as("step %d", step).isEqualTo(expected);
            assertThat(screen()).isEqualTo(String.join("|", model) + "|");
            assertThat(formData()).isEqualTo("x=" + Objects.toString(expected, ""));
            assertThat(error().count())
                    .isEqualTo(expected == null && !String.join("", model).isEmpty() ? 1 : 0);
        }
    }

    private static LocalDate dateOrNull(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            return null;
        }
    }
}
