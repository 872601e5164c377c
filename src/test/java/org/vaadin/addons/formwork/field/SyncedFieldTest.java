package org.vaadin.addons.formwork.field;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.signals.local.ValueSignal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.bridge.Serializer;
import tools.jackson.core.type.TypeReference;

class SyncedFieldTest extends UiTest {

    @Tag("test-field")
    static class AnyField<V> extends SyncedField<AnyField<V>, V> {
        AnyField(V empty, Serializer<V> serializer) {
            super(empty, serializer);
        }
    }

    record Customer(int id, String name) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Customer customer && customer.id == id;
        }

        @Override
        public int hashCode() {
            return id;
        }
    }

    @Test
    void textThatIsNoValueStaysOnScreenAndCannotBeSaved() {
        var amount = show(new AnyField<>(BigDecimal.ZERO, Serializer.of(BigDecimal.class)));
        Binder<Holder<BigDecimal>> binder = new Binder<>();
        binder.bind(amount, Holder::get, Holder::set);
        binder.readBean(new Holder<>(BigDecimal.TEN));
        String before = snapshot(amount);
        edit(amount, "\"12,50\"");
        assertThat(amount.getErrorMessage()).isEqualTo("Could not read “12,50”");
        assertThat(amount.validate()).isFalse();
        assertThat(binder.writeBeanIfValid(new Holder<>(null))).isFalse();
        edit(amount, "\"10\"");
        assertThat(amount.isInvalid()).isFalse();

        edit(amount, "\"01.\"");
        assertThat(amount.getValue()).isEqualTo(BigDecimal.ONE);
        assertThat(snapshot(amount)).as("nothing is typed over").isEqualTo(before);
        fire(amount, "blur", "");
        assertThat(snapshot(amount)).endsWith("\"1\"");

        edit(amount, "\"-\"");
        amount.setValue(BigDecimal.ONE);
        assertThat(amount.validate()).isTrue();
        edit(amount, "null");
        assertThat(amount.getValue()).isEqualTo(BigDecimal.ZERO);
    }

    @Test
    void anEditThatEqualsCannotSeeIsKept() {
        var customer = show(new AnyField<>(new Customer(1, "Ann"), Serializer.of(Customer.class)));
        edit(customer, "{\"id\":1,\"name\":\"Annie\"}");
        assertThat(customer.getValue().name()).isEqualTo("Annie");
        customer.setValue(new Customer(1, "Fresh"));
        assertThat(customer.getValue().name()).isEqualTo("Fresh");
    }

    @Test
    void aSignalThatIsModifiedInPlaceShows() {
        var tags = show(new AnyField<List<String>>(List.of(), Serializer.of(new TypeReference<>() {})));
        ValueSignal<List<String>> signal = new ValueSignal<>(new ArrayList<>(List.of("a")));
        tags.bindValue(signal, signal::set);
        signal.modify(list -> list.add("b"));
        assertThat(snapshot(tags)).endsWith("[\"a\",\"b\"]");
    }
}
