package org.vaadin.addons.formwork.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.signals.Signal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.checkbox.CheckState;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** What is written can be read back. */
class ReadBackTest extends UiTest {

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes(@JsonSubTypes.Type(value = Circle.class, name = "circle"))
    interface Shape {}

    record Circle(int radius) implements Shape {}

    record Box<T>(T content) {}

    public static class Note {
        private final List<String> lines = new ArrayList<>(List.of("default"));

        public List<String> getLines() {
            return Collections.unmodifiableList(lines);
        }

        public List<Integer> getLengths() {
            return lines.stream().map(String::length).toList();
        }
    }

    @JsonIgnoreProperties(ignoreUnknown = true)
    public static class Drawing<T> {
        private final Map<String, T> parts = new HashMap<>();
        private final List<T> items = new ArrayList<>();
        private final UUID id = UUID.randomUUID();

        public Map<String, T> getParts() {
            return parts;
        }

        public List<T> getShapes() {
            return items;
        }

        public UUID getId() {
            return id;
        }
    }

    public static class Order {
        private final int price;
        private final int total;
        private final List<String> notes = new ArrayList<>();

        @JsonCreator
        Order(@JsonProperty("price") int price) {
            this.price = price;
            this.total = price * 2;
        }

        public int getPrice() {
            return price;
        }

        public int getTotal() {
            return total;
        }

        public List<String> getNotes() {
            return notes;
        }
    }

    public static class Animal {
        public String name = "Rex";
    }

    public static class Dog extends Animal {
        public int tricks = 3;
    }

    private static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text);
    }

    private static <T> T copy(Serializer<T> serializer, T value) {
        return serializer.deserialize(serializer.serialize(value));
    }

    @Test
    void aMemberWithOnlyAGetterReturns() {
        Note note = new Note();
        note.lines.set(0, "first");
        assertThat(copy(Serializer.of(Note.class), note).getLines()).containsExactly("first");
        assertThatThrownBy(() -> Serializer.of(Note.class).deserialize(json("{\"lines\":[1]}")))
                .hasMessageContaining("Note.lines");

        Drawing<Shape> drawing = new Drawing<>();
        drawing.parts.put("wheel", new Circle(1));
        drawing.items.add(new Circle(2));
        assertThat(copy(Serializer.of(new TypeReference<Drawing<Shape>>() {}), drawing))
                .usingRecursiveComparison()
                .isEqualTo(drawing);
    }

    @Test
    void whatAConstructorComputesIsNotTheBrowsersToSet() {
        Order order = Serializer.of(Order.class).deserialize(json("{\"notes\":[\"a\"],\"total\":1,\"price\":5}"));
        assertThat(order.getTotal()).isEqualTo(10);
        assertThat(order.getNotes()).containsExactly("a");
    }

    @Test
    void aGenericTypeKeepsItsTypeIds() {
        Shape circle = new Circle(1);
        assertThat(copy(Serializer.of(new TypeReference<Box<Shape>>() {}), new Box<>(circle)))
                .isEqualTo(new Box<>(circle));
        assertThat(copy(Serializer.of(new TypeReference<Optional<Shape>>() {}), Optional.of(circle)))
                .hasValue(circle);
        assertThat(copy(Serializer.of(new TypeReference<Box<List<Shape>>>() {}), new Box<>(List.of(circle)))
                        .content())
                .containsExactly(circle);
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    @JsonSubTypes(@JsonSubTypes.Type(Car.class))
    public static class Vehicle {}

    public static class Car extends Vehicle {
        public int doors;
    }

    @Test
    void aSubclassWithATypeIdKeepsItsMembers() {
        Car car = new Car();
        car.doors = 4;
        assertThat(copy(Serializer.of(new TypeReference<Optional<Vehicle>>() {}), Optional.of(car))
                        .orElseThrow())
                .usingRecursiveComparison()
                .isEqualTo(car);
        assertThat(copy(Serializer.of(new TypeReference<Box<Vehicle>>() {}), new Box<>(car))
                        .content())
                .usingRecursiveComparison()
                .isEqualTo(car);
        assertThat(copy(Serializer.of(new TypeReference<List<Vehicle>>() {}), List.of(car))
                        .getFirst())
                .usingRecursiveComparison()
                .isEqualTo(car);
    }

    @Test
    void whatVersion1WroteRightlyIsWrittenTheSame() {
        String dog = "{\"name\":\"Rex\",\"tricks\":3}";
        assertThat(Serializer.of(Animal.class).toFormText(new Dog())).isEqualTo(dog);
        assertThat(Serializer.of(new TypeReference<Box<Animal>>() {}).toFormText(new Box<>(new Dog())))
                .isEqualTo("{\"content\":" + dog + "}");
        assertThat(Serializer.of(new TypeReference<Optional<Animal>>() {}).toFormText(Optional.of(new Dog())))
                .isEqualTo(dog);
        assertThat(Serializer.of(new TypeReference<Comparable<String>>() {}).toFormText("a"))
                .isEqualTo("a");
    }

    @Test
    void aSubclassValueIsReadableAfterARestore() {
        var state = SyncedState.twoWay(new Div(), "value", Serializer.of(Animal.class), new Animal());
        state.set(new Dog());
        assertThat(restored(state).peek().name).isEqualTo("Rex");
    }

    @Test
    void setRepairsAStateThatCannotBeRead() {
        var state = restored(SyncedState.<Comparable<String>>twoWay(
                new Div(), "value", Serializer.of(new TypeReference<>() {}), "a"));
        assertThatThrownBy(state::peek).isInstanceOf(SerializerException.class);
        state.set("b");
        assertThat(state.peek()).isEqualTo("b");
    }

    @Test
    void setInsideATransactionIsWhole() {
        Span span = show(new Span());
        var state = SyncedState.twoWay(span, "value", Serializer.of(String.class), "a");
        span.bindText(state);
        List<String> heard = new ArrayList<>();
        state.addChangeListener(change -> heard.add(change.value()));
        Signal.runInTransaction(() -> state.set("b"));
        assertThat(span.getText()).isEqualTo("b");
        assertThat(heard).containsExactly("b");
    }

    /** Modules cannot be removed, so this one acts only during this test. */
    @Test
    void aModuleLeavesTheFieldsOwnProtocolAlone() {
        AtomicBoolean active = new AtomicBoolean(true);
        Serializer.addModule(new SimpleModule("lower-case").addSerializer(CheckState.class, new ValueSerializer<>() {
            @Override
            public void serialize(CheckState state, JsonGenerator generator, SerializationContext context) {
                generator.writeString(active.get() ? state.name().toLowerCase(Locale.ROOT) : state.name());
            }
        }));
        try {
            assertThat(Serializer.of(CheckState.class).toFormText(CheckState.CHECKED))
                    .isEqualTo("checked");
            assertThat(snapshot(new Checkbox(true))).endsWith("\"CHECKED\"");
        } finally {
            active.set(false);
        }
    }

    record Grown(String name, int age) {}

    @Test
    void storedDataOutlivesAChangeOfItsTypeWhileInputStaysStrict() {
        JsonNode old = json("{\"name\":\"Ann\",\"nickname\":\"A\"}");
        assertThat(Serializer.of(Grown.class).deserializeStored(old)).isEqualTo(new Grown("Ann", 0));
        assertThat(Serializer.of(Grown.class, name -> new Grown((String) name, 0), Grown::name)
                        .deserializeStored(old))
                .isEqualTo("Ann");
        assertThatThrownBy(() -> Serializer.of(Grown.class).deserialize(old)).isInstanceOf(SerializerException.class);
    }

    @Test
    void aNumberThatHoldsALongReturns() {
        assertThat(copy(Serializer.of(new TypeReference<Box<Number>>() {}), new Box<>(Long.MAX_VALUE))
                        .content())
                .isEqualTo(Long.MAX_VALUE);
    }
}
