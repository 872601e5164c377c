package org.vaadin.addons.formwork.form;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.testing.CheckboxTester;
import org.vaadin.addons.formwork.testing.ChecklistTester;
import org.vaadin.addons.formwork.testing.DateInputTester;
import org.vaadin.addons.formwork.testing.FormTester;

/** Random use of an editor in a reused dialog, against a model of what is on screen for which bean. */
class EditorWalkTest extends UiTest {
    private static final List<String> TAGS = List.of("a", "b", "c");

    /** Each property has few values, so that those of different beans often coincide. */
    private record Property(String key, int tab, HasValue<?, ?> field, List<?> values, Consumer<Object> enter) {}

    private static final class Bean {
        final Map<String, Object> values = new HashMap<>();
    }

    private final class Walk {
        final Random random;
        final boolean buffered;
        final List<String> steps = new ArrayList<>();
        final List<Property> properties = new ArrayList<>();
        final List<Bean> beans = List.of(new Bean(), new Bean(), new Bean());
        final Binder<Bean> binder = new Binder<>();
        final TabSheet tabs = new TabSheet();
        final Form form = new Form(tabs);
        final Dialog dialog = new Dialog(form);
        final Map<String, Object> screen = new HashMap<>();
        Map<String, Object> read = Map.of();
        Bean current;
        int saves;

        Walk(long seed, boolean buffered) {
            this.random = new Random(seed);
            this.buffered = buffered;
            createFields();
            if (random.nextBoolean()) {
                form.setBinder(binder, Bean::new);
            }
            form.addSubmitListener(event -> {
                saves++;
                assertThat(!buffered || current == null || binder.writeBeanIfValid(current))
                        .isTrue();
            });
            beans.forEach(
                    bean -> properties.forEach(property -> bean.values.put(property.key(), pick(property.values()))));
        }

        @SuppressWarnings("unchecked")
        void createFields() {
            TextField name = new TextField();
            Checkbox active = new Checkbox();
            DateInput birthday = new DateInput();
            Select<String> team = new Select<>("", TAGS);
            DatePicker start = new DatePicker();
            Checklist<String> tags = new Checklist<>("", TAGS);
            tabs.add("One", new Div(name, active, birthday));
            tabs.add("Two", new Div(team, start, tags));
            List<LocalDate> days = Arrays.asList(null, LocalDate.of(2001, 2, 3), LocalDate.of(2004, 5, 6));
            bind(new Property("name", 0, name, List.of("", "Ada", "Bob"), value -> name.setValue((String) value)));
            bind(new Property("active", 0, active, List.of(true, false), value -> {
                if (!value.equals(active.getValue())) {
                    new CheckboxTester(active).click();
                }
            }));
            bind(new Property(
                    "birthday", 0, birthday, days, value -> new DateInputTester(birthday).setValue((LocalDate) value)));
            bind(new Property("team", 1, team, TAGS, value -> team.setValue((String) value)));
            bind(new Property("start", 1, start, days, value -> start.setValue((LocalDate) value)));
            bind(new Property(
                    "tags",
                    1,
                    tags,
                    List.of(Set.of(), Set.of("a"), Set.of("a", "c")),
                    value -> TAGS.stream()
                            .filter(tag -> ((Set<String>) value).contains(tag) != tags.isSelected(tag))
                            .forEach(new ChecklistTester<>(tags)::toggle)));
        }

        @SuppressWarnings("unchecked")
        void bind(Property property) {
            properties.add(property);
            var binding = binder.forField((HasValue<?, Object>) property.field());
            (property.key().equals("name") ? binding.asRequired("Needed") : binding)
                    .bind(bean -> bean.values.get(property.key()), (bean, value) -> {
                        if (beans.contains(bean)) {
                            assertThat(bean).as("the bean on screen").isSameAs(current);
                            assertThat(value)
                                    .as(property.key())
                                    .isEqualTo(property.field().getValue());
                        }
                        bean.values.put(property.key(), value);
                    });
        }

        <V> V pick(List<V> options) {
            return options.get(random.nextInt(options.size()));
        }

        void step() {
            String action = !dialog.isOpened()
                    ? pick(List.of("read", "open"))
                    : pick(List.of("edit", "edit", "edit", "read", "reset", "submit", "tab", "close"));
            steps.add(action);
            switch (action) {
                case "edit" -> edit();
                case "read" -> read();
                case "reset" -> reset();
                case "submit" -> submit();
                case "tab" -> tabs.setSelectedIndex(1 - tabs.getSelectedIndex());
                case "open" -> dialog.open();
                default -> {
                    dialog.close();
                    dialog.removeFromParent();
                }
            }
            roundTrip();
            properties.forEach(property -> assertThat((Object) property.field().getValue())
                    .as(property.key())
                    .isEqualTo(screen.get(property.key())));
        }

        void edit() {
            Property property = pick(properties.stream()
                    .filter(candidate -> candidate.tab() == tabs.getSelectedIndex())
                    .toList());
            Object value = pick(property.values());
            screen.put(property.key(), value);
            property.enter().accept(value);
        }

        void read() {
            current = random.nextInt(5) == 0 && current != null ? null : pick(beans);
            properties.forEach(property -> screen.put(
                    property.key(),
                    current == null ? property.field().getEmptyValue() : current.values.get(property.key())));
            read = new HashMap<>(screen);
            if (buffered) {
                binder.readBean(current);
            } else {
                binder.setBean(current);
            }
        }

        void reset() {
            form.reset();
            screen.putAll(read);
            assertThat(binder.hasChanges()).isFalse();
            if (!buffered && current != null) {
                assertThat(current.values).isEqualTo(read);
            }
        }

        void submit() {
            int before = saves;
            Set<?> changes = Set.copyOf(binder.getChangedBindings());
            new FormTester(form).submit();
            boolean valid = !screen.get("name").equals("");
            assertThat(saves).isEqualTo(valid ? before + 1 : before);
            if (!valid) {
                assertThat(binder.getChangedBindings()).isEqualTo(changes);
                assertThat(tabs.getSelectedIndex()).isZero();
            } else if (current != null) {
                assertThat(current.values).isEqualTo(screen);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBeanGetsOnlyWhatWasOnScreenForIt(boolean buffered) {
        UI.getCurrent().setLocale(Locale.US);
        int saves = 0;
        for (long seed = 0; seed < 40; seed++) {
            Walk walk = new Walk(seed, buffered);
            walk.read();
            try {
                for (int step = 0; step < 60; step++) {
                    walk.step();
                }
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Seed " + seed + ", after " + walk.steps, e);
            }
            saves += walk.saves;
            walk.dialog.close();
            walk.dialog.removeFromParent();
        }
        assertThat(saves).isGreaterThan(50);
    }
}
