package org.vaadin.addons.formwork.checklist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.shared.SelectionPreservationMode;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.InMemoryDataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.signals.local.ValueSignal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.checklist.ChecklistDataTest.Person;
import org.vaadin.addons.formwork.testing.ChecklistTester;

/** A tick goes only when its item is gone at the end of the request. */
class ChecklistValueTest extends UiTest {
    /** Equal by its name, which can change. */
    static final class Tag implements Serializable {
        final Integer id;
        String name;

        Tag(Integer id, String name) {
            this.id = id;
            this.name = name;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Tag tag && tag.name.equals(name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }

        @Override
        public String toString() {
            return name + id;
        }
    }

    /** Has the constant hash code that is usual for a JPA entity. */
    record Entity(int id, AtomicInteger comparisons) {
        @Override
        public boolean equals(Object other) {
            comparisons.incrementAndGet();
            return other instanceof Entity entity && entity.id == id;
        }

        @Override
        public int hashCode() {
            return 1;
        }

        @Override
        public String toString() {
            return "Entity " + id;
        }
    }

    private static <T> Holder<Set<T>> bind(Checklist<T> list, Set<T> value) {
        Holder<Set<T>> bean = new Holder<>(value);
        Binder<Holder<Set<T>>> binder = new Binder<>();
        binder.bind(list, Holder::get, Holder::set);
        binder.setBean(bean);
        return bean;
    }

    private static Checklist<String> letters() {
        return new Checklist<>("", "a", "b", "c");
    }

    @Test
    void anIdentifierMayFollowFreshItems() {
        Checklist<Person> list = show(new Checklist<>());
        var bean = bind(list, Set.of(new Person(2, "Bo")));
        var events = eventsOf(list);
        list.setItems(new Person(1, "Ann"), new Person(2, "Bo")).setIdentifierProvider(person -> person.id);
        list.setItemLabelGenerator(person -> person.name);
        assertThat(new ChecklistTester<>(list).getTickedLabels()).containsExactly("Bo");
        assertThat(bean.value).hasSize(1);
        assertThat(events).isEmpty();
    }

    @Test
    void equalItemsWithDifferentIdentifiersAreDifferent() {
        Checklist<Tag> list = show(new Checklist<>());
        var bean = bind(list, Set.of(new Tag(2, "x")));
        list.setItems(new Tag(1, "x"), new Tag(2, "x")).setIdentifierProvider(tag -> tag.id);
        var user = new ChecklistTester<>(list);
        assertThat(user.getTickedLabels()).containsExactly("x2");
        user.toggle("x1");
        assertThat(bean.value).extracting(tag -> tag.id).containsExactly(1, 2);
        assertThat(restored(bean).value).hasSize(2);
    }

    @Test
    void equalItemsThatGetNoIdentifierAreRefusedAndNoTickIsLost() {
        Checklist<Tag> list = show(new Checklist<>("", new Tag(1, "x")));
        list.selectAll();
        list.setItems(new Tag(2, "y"), new Tag(3, "y"));
        assertThatThrownBy(list::getValue).hasMessageContaining("Two items");
        assertThat(new ChecklistTester<>(list).getTickedLabels()).containsExactly("x1");
    }

    @Test
    void anItemThatReturnsWithinTheRequestKeepsItsTick() {
        Checklist<String> list = show(letters());
        var bean = bind(list, Set.of("a", "b"));
        var events = eventsOf(list);
        var view = list.setItems(new ArrayList<>());
        assertThat(list.getValue()).isEmpty();
        view.addItem("a");
        assertThat(list.getValue()).containsExactly("a");
        roundTrip();
        assertThat(bean.value).containsExactly("a");
        assertThat(events).extracting(event -> event.getOldValue()).containsExactly(Set.of("a", "b"));
        view.addItem("b");
        assertThat(list.getValue()).containsExactly("a");
    }

    @Test
    void aValueSetWhileItemsAreAwayIsTheValue() {
        Checklist<String> list = show(letters());
        list.select("a");
        var view = list.setItems(new ArrayList<>());
        list.clear();
        view.addItem("a");
        assertThat(list.getValue()).isEmpty();

        list.select("a");
        view.removeItem("a");
        list.setValue(Set.of("a"));
        roundTrip();
        assertThat(list.getValue()).as("it may be loaded later").containsExactly("a");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aProvidersFilterDropsNoTick(boolean asList) {
        ListDataProvider<String> provider = DataProvider.ofCollection(new ArrayList<>(List.of("a", "b", "c")));
        Checklist<String> list = show(new Checklist<>());
        if (asList) {
            list.setItems(provider);
        } else {
            list.setItems((InMemoryDataProvider<String>) provider);
        }
        var bean = bind(list, Set.of("a", "b"));
        provider.setFilter("c"::equals);
        new ChecklistTester<>(list).toggle("c");
        assertThat(bean.value).containsExactlyInAnyOrder("a", "b", "c");
        provider.getItems().remove("b");
        provider.refreshAll();
        roundTrip();
        assertThat(bean.value).containsExactlyInAnyOrder("a", "c");
    }

    @Test
    void aListThatWasNeverShownHearsItsDataView() {
        Checklist<String> list = letters();
        var bean = bind(list, Set.of("a", "b"));
        list.getListDataView().removeItem("a");
        assertThat(list.getValue()).containsExactly("b");
        roundTrip();
        assertThat(bean.value).containsExactly("b");
    }

    @Test
    void aBeanHearsOfADeletionInAListThatIsClosedAtOnce() {
        Checklist<String> list = show(letters());
        var bean = bind(list, Set.of("a", "b"));
        list.getListDataView().removeItem("a");
        list.removeFromParent();
        roundTrip();
        assertThat(bean.value).containsExactly("b");
    }

    @Test
    void aValueNotedEarlierIsRestoredAmongFreshItems() {
        Checklist<Person> list = show(new Checklist<>());
        list.setItems(new Person(1, "Ann"), new Person(2, "Bo")).setIdentifierProvider(person -> person.id);
        list.select(new Person(1, ""));
        Set<Person> noted = list.getValue();
        list.setItems(new Person(2, "Bob"), new Person(1, "Anne"));
        list.selectAll();
        list.setValue(restored(new Holder<>(noted)).value);
        assertThat(list.getValue()).extracting(person -> person.name).containsExactly("Anne");
    }

    @Test
    void anItemWhoseHashCodeChangedCanBeUnticked() {
        Tag tag = new Tag(1, "x");
        Checklist<Tag> list = show(new Checklist<>("", tag, new Tag(2, "y")));
        var user = new ChecklistTester<>(list);
        user.toggle("x1");
        tag.name = "renamed";
        assertThat(list.isSelected(tag)).isTrue();
        user.toggle("x1");
        assertThat(list.getValue()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"PRESERVE_EXISTING", "DISCARD"})
    void aOneWayBindingOutlivesATickedRow(SelectionPreservationMode mode) {
        Checklist<String> list = show(letters());
        list.setSelectionPreservationMode(mode);
        ValueSignal<Set<String>> signal = new ValueSignal<>(Set.of("a", "b"));
        list.bindValue(signal, null);
        var user = new ChecklistTester<>(list);
        list.getListDataView().removeItem("a");
        assertThat(user.getTickedLabels()).containsExactly("b");
        assertThat(list.getValue()).containsExactly("b");
        list.getListDataView().addItem("a");
        assertThat(user.getTickedLabels()).containsExactly("b", "a");
        list.getListDataView().removeItem("a");
        signal.set(Set.of("b"));
        list.getListDataView().addItem("a");
        assertThat(user.getTickedLabels()).containsExactly("b");
    }

    @Test
    void aTwoWayBindingHearsOfADeletedItem() {
        Checklist<String> list = show(letters());
        ValueSignal<Set<String>> signal = new ValueSignal<>(Set.of("a", "b"));
        list.bindValue(signal, signal::set);
        list.getListDataView().removeItem("a");
        roundTrip();
        assertThat(signal.peek()).containsExactly("b");
        signal.peek().add("c");
        assertThat(list.getValue()).containsExactly("b");
    }

    @ParameterizedTest
    @CsvSource({"100, true, 3", "100, false, 4", "1000, true, 1"})
    void aBackendIsPagedThroughOnce(int cap, boolean counts, int expectedFetches) {
        AtomicInteger fetches = new AtomicInteger();
        Checklist<Integer> list = new Checklist<>();
        list.setItems(DataProvider.<Integer>fromCallbacks(
                query -> {
                    fetches.incrementAndGet();
                    assertThat(query.getSortOrders()).isEmpty();
                    // By page number, as Spring Data's helpers do.
                    int size = Math.min(cap, query.getPageSize());
                    return IntStream.range(0, 250)
                            .boxed()
                            .skip((long) query.getPage() * size)
                            .limit(size);
                },
                query -> {
                    if (!counts) {
                        throw new UnsupportedOperationException();
                    }
                    return 250;
                }));
        list.select(249);
        var user = new ChecklistTester<>(show(list));
        assertThat(user.getLabels()).hasSize(250);
        assertThat(user.getTickedLabels()).containsExactly("249");
        assertThat(fetches).hasValue(expectedFetches);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aClickComparesNoEntities(boolean withIdentifier) {
        AtomicInteger comparisons = new AtomicInteger();
        Checklist<Entity> list = new Checklist<>();
        var view = list.setItems(IntStream.range(0, 1000)
                .mapToObj(id -> new Entity(id, comparisons))
                .toList());
        if (withIdentifier) {
            view.setIdentifierProvider(Entity::id);
        }
        var bean = bind(list, Set.of());
        List<Entity> removed = new ArrayList<>();
        list.addSelectionListener(event -> removed.addAll(event.getRemovedSelection()));
        show(list).selectAll();
        if (!withIdentifier) {
            comparisons.set(0);
        }
        new ChecklistTester<>(list).toggle("Entity 7");
        assertThat(comparisons).hasValue(0);
        assertThat(bean.value.size()).isEqualTo(999);
        assertThat(removed).extracting(Entity::id).containsExactly(7);
    }

    @Test
    void aValueIsItsHoldersOwn() {
        Checklist<String> list = show(letters());
        list.getValue().add("b");
        list.getEmptyValue().add("b");
        assertThat(list.getValue()).isEmpty();
        list.select("a", "b");
        Set<String> noted = list.getValue();
        Set<String> changed = list.getValue();
        changed.removeIf("a"::equals);
        changed.add("c");
        assertThat(changed)
                .containsExactly("b", "c")
                .isEqualTo(Set.of("b", "c"))
                .hasSameHashCodeAs(Set.of("b", "c"));
        assertThat(list.getValue()).containsExactly("a", "b");
        list.setValue(changed);
        changed.clear();
        assertThat(list.getValue()).containsExactly("b", "c");
        list.setItems("c", "d");
        roundTrip();
        assertThat(noted).containsExactly("a", "b");
    }

    @Test
    void anItemWithoutAnIdentifierStaysInTheValueButCannotBeARow() {
        Checklist<Tag> list = show(new Checklist<>());
        list.setItems(new Tag(1, "x")).setIdentifierProvider(tag -> tag.id);
        list.setName("tag");
        list.setValue(Set.of(new Tag(null, "new"), new Tag(null, "newer")));
        new ChecklistTester<>(list).toggle("x1");
        assertThat(list.getValue()).hasSize(3);
        assertThatThrownBy(list::getFormValues).hasMessageContaining("null identifier");
        assertThatThrownBy(() -> list.setItems(new Tag(null, "new")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("newnull has no identifier");
        assertThatThrownBy(() -> list.setValue(new HashSet<>(Arrays.asList((Tag) null))))
                .hasMessageContaining("cannot hold null");
    }

    @Test
    void aSectionGeneratorsNullIsNoSection() {
        Checklist<String> list = show(letters());
        list.setItemSectionGenerator(Map.of("a", List.of("One"), "c", Arrays.asList(null, "One"))::get);
        new ChecklistTester<>(list).clickSection("One");
        assertThat(list.getValue()).containsExactly("a", "c");
    }
}
