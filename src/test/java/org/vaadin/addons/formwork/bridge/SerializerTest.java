package org.vaadin.addons.formwork.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.UiTest;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

class SerializerTest {
    enum Status {
        OPEN;

        @Override
        public String toString() {
            return "Still open";
        }
    }

    record Line(String text, BigDecimal price, int quantity) {}

    record Invoice(
            UUID id,
            long number,
            BigInteger total,
            Status status,
            LocalDate due,
            ZonedDateTime sent,
            List<Line> lines) {}

    record Secret(String shown, @JsonIgnore String hidden) {}

    record Money(int cents) {
        @JsonValue
        String text() {
            return cents + "c";
        }

        @JsonCreator
        static Money of(String text) {
            return new Money(Integer.parseInt(text.replace("c", "")));
        }
    }

    record Anything(Object member) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
    interface ByClassName {}

    record Gadget(int size) implements ByClassName {}

    record HoldsClass(Class<?> type) {}

    public static class Bean {
        public String name;
        public Bean next;
    }

    static final class Opaque {
        final int number;

        Opaque(int number) {
            this.number = number;
        }
    }

    private static final Invoice INVOICE = new Invoice(
            new UUID(1, 2),
            9007199254740993L,
            BigInteger.TEN.pow(40).add(BigInteger.ONE),
            Status.OPEN,
            LocalDate.of(40, 1, 13),
            ZonedDateTime.parse("2026-03-05T10:15+02:00[Europe/Helsinki]"),
            List.of(new Line("<b>", new BigDecimal("0.12345678901234567890100"), 2)));

    private static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text);
    }

    @Test
    void recordsReturnWithEveryDigit() {
        Serializer<Invoice> serializer = Serializer.of(Invoice.class);
        JsonNode json = serializer.serialize(INVOICE);
        assertThat(json.get("number").stringValue()).isEqualTo("9007199254740993");
        assertThat(json.at("/lines/0/price").stringValue()).isEqualTo("0.12345678901234567890100");
        assertThat(json.at("/lines/0/quantity").isInt()).isTrue();
        assertThat(json.get("status").stringValue()).isEqualTo("OPEN");
        assertThat(serializer.deserialize(json)).isEqualTo(INVOICE);
        assertThat(serializer.fromFormText(serializer.toFormText(INVOICE))).isEqualTo(INVOICE);
    }

    /** Stored data must stay readable: this text may only ever be added to. */
    @Test
    void readsWhatVersion1Wrote() {
        String stored = """
            {"id":"00000000-0000-0001-0000-000000000002","number":"9007199254740993",\
            "total":"10000000000000000000000000000000000000001","status":"OPEN","due":"0040-01-13",\
            "sent":"2026-03-05T10:15:00+02:00[Europe/Helsinki]",\
            "lines":[{"text":"<b>","price":"0.12345678901234567890100","quantity":2}]}""";
        assertThat(Serializer.of(Invoice.class).fromFormText(stored)).isEqualTo(INVOICE);
    }

    @Test
    void longArraysKeepEveryDigit() {
        Serializer<long[]> serializer = Serializer.of(long[].class);
        JsonNode json = serializer.serialize(new long[] {Long.MAX_VALUE});
        assertThat(json.toString()).isEqualTo("[\"9223372036854775807\"]");
        assertThat(serializer.deserialize(json)).containsExactly(Long.MAX_VALUE);
    }

    @Test
    void genericTypesSurviveTheSession() {
        var serializer = UiTest.restored(Serializer.of(new TypeReference<Map<String, List<Line>>>() {}));
        var value = Map.of("a", INVOICE.lines());
        assertThat(serializer.deserialize(serializer.serialize(value))).isEqualTo(value);
        var arrays = UiTest.restored(Serializer.of(new TypeReference<List<int[]>>() {}));
        assertThat(arrays.deserialize(json("[[1]]")).getFirst()).containsExactly(1);
    }

    @Test
    void twoFunctionsServeAForeignType() {
        Serializer<Opaque> serializer =
                UiTest.restored(Serializer.of(Integer.class, (Opaque opaque) -> opaque.number, Opaque::new));
        assertThat(serializer.toFormText(new Opaque(7))).isEqualTo("7");
        assertThat(serializer.fromFormText("7").number).isEqualTo(7);
        assertThat(serializer.serialize(null).isNull()).isTrue();
        assertThatThrownBy(() ->
                        Serializer.of(String.class, URI::toString, URI::create).fromFormText("a b"))
                .isInstanceOf(SerializerException.class)
                .hasMessageContaining("Illegal character");
    }

    @Test
    void modulesReachSerializersThatAlreadyExist() {
        Serializer<StringJoiner> serializer = Serializer.of(StringJoiner.class);
        Serializer.addModule(
                new SimpleModule("joiners").addSerializer(StringJoiner.class, ToStringSerializer.instance));
        assertThat(serializer.toFormText(new StringJoiner("/").add("a").add("b")))
                .isEqualTo("a/b");
        assertThat(Serializer.of(Long.class).fromFormText("9007199254740993")).isEqualTo(9007199254740993L);
    }

    @Test
    void annotationsGiveAFormOrOptOut() {
        assertThat(Serializer.of(Secret.class).toFormText(new Secret("a", "b"))).isEqualTo("{\"shown\":\"a\"}");
        assertThat(Serializer.of(Money.class).toFormText(new Money(5))).isEqualTo("5c");
        assertThat(Serializer.of(Money.class).fromFormText("5c")).isEqualTo(new Money(5));
    }

    record Basket(List<String> items) {
        public boolean isEmpty() {
            return items.isEmpty();
        }
    }

    @Test
    void aRecordWithADerivedGetterReadsItsOwnJson() {
        Serializer<Basket> serializer = Serializer.of(Basket.class);
        assertThat(serializer.deserialize(serializer.serialize(new Basket(List.of("a")))))
                .isEqualTo(new Basket(List.of("a")));
    }

    @Test
    void aFailureNamesTheMember() {
        assertThatThrownBy(() ->
                        Serializer.of(Anything.class).serialize(new Anything(List.of(1, new Anything(new Opaque(1))))))
                .isInstanceOf(SerializerException.class)
                .hasMessageContaining("Anything.member[1].member");
        Bean cycle = new Bean();
        cycle.next = new Bean();
        cycle.next.next = cycle;
        assertThatThrownBy(() -> Serializer.of(Bean.class).serialize(cycle))
                .isInstanceOf(SerializerException.class)
                .hasMessageContaining("Bean.next.next");
    }

    @Test
    void noClassIsLoadedByAName() {
        String named = "{\"@class\":\"" + Gadget.class.getName() + "\",\"size\":1}";
        assertThatThrownBy(() -> Serializer.of(ByClassName.class).deserialize(json(named)))
                .isInstanceOf(SerializerException.class);
        assertThatThrownBy(() -> Serializer.of(HoldsClass.class).deserialize(json("{\"type\":\"java.lang.Runtime\"}")))
                .hasMessageContaining("never loaded");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"text\":1,\"quantity\":1}",
                "{\"quantity\":\"1\"}",
                "{\"quantity\":1.5}",
                "{\"quantity\":null}",
                "{\"quantity\":1,\"more\":1}",
                "[]"
            })
    void wrongTypesAreRefused(String text) {
        assertThatThrownBy(() -> Serializer.of(Line.class).deserialize(json(text)))
                .isInstanceOf(SerializerException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"12", "true", "null", "\"quoted\"", "{\"a\":1}", "[1]", "", " padded "})
    void textStaysText(String text) {
        assertThat(Serializer.of(String.class).fromFormText(text)).isEqualTo(text);
    }
}
