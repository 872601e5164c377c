package org.vaadin.addons.formwork.checklist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.shared.SelectionPreservationMode;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.shared.Registration;
import com.vaadin.flow.signals.local.ValueSignal;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.form.FormValues;
import org.vaadin.addons.formwork.testing.ChecklistTester;

class ChecklistDataTest extends UiTest {
    /** Has no equals. */
    static final class Person implements Serializable {
        final int id;
        String name;

        Person(int id, String name) {
            this.id = id;
            this.name = name;
        }
    }

    static final class People extends ListDataProvider<Person> {
        int listeners;

        People() {
            super(new ArrayList<>(List.of(new Person(1, "Ann"), new Person(2, "Bo"), new Person(3, "Cy"))));
        }

        @Override
        public Object getId(Person person) {
            return person.id;
        }

        @Override
        public Registration addDataProviderListener(DataProviderListener<Person> listener) {
            listeners++;
            return Registration.combine(super.addDataProviderListener(listener), () -> listeners--);
        }
    }

    private final People people = new People();

    private Checklist<Person> peopleList() {
        Checklist<Person> list = new Checklist<>();
        list.setName("person");
        list.setItems(people);
        list.setItemLabelGenerator(person -> person.name);
        return show(list);
    }

    @Test
    void identityFollowsTheProvidersIdentifier() {
        Checklist<Person> list = peopleList();
        var user = new ChecklistTester<>(list);
        var events = eventsOf(list);
        list.setValue(Set.of(new Person(2, "a copy")));
        list.setValue(Set.of(new Person(2, "another")));
        assertThat(user.getTickedLabels()).containsExactly("Bo");
        assertThat(list.isSelected(new Person(2, ""))).isTrue();
        assertThat(list.getFormValues()).isEqualTo(Map.of("person", List.of("2")));
        user.toggle("Bo");
        assertThat(list.getValue()).isEmpty();
        assertThat(events).hasSize(2);
    }

    @Test
    void refreshingAnItemRelabelsItAndKeepsItsTick() {
        Checklist<Person> list = peopleList();
        var user = new ChecklistTester<>(list);
        user.toggle("Bo");
        people.refreshItem(new Person(2, "Bob"));
        assertThat(user.getTickedLabels()).containsExactly("Bob");
        assertThat(list.getValue()).extracting(person -> person.name).containsExactly("Bob");
    }

    @Test
    void selectionEventsGoByIdentifierToo() {
        Checklist<Person> list = peopleList();
        list.select(new Person(1, ""));
        list.setItems(new People());
        List<String> changes = new ArrayList<>();
        list.addSelectionListener(event -> changes.add(event.getAddedSelection().size() + " "
                + event.getRemovedSelection().size()));
        new ChecklistTester<>(list).toggle("Bo");
        assertThat(changes).containsExactly("1 0");
    }

    @Test
    void aResetDoesNotBringBackADeletedItem() {
        Checklist<String> list = new Checklist<>("", "a", "b");
        list.selectAll();
        show(list).getListDataView().removeItem("b");
        list.clear();
        list.reset();
        assertThat(list.getValue()).containsExactly("a");
    }

    @Test
    void renderedRowsCatchUpOnAttach() {
        Checklist<Person> list = peopleList();
        list.setRenderer(new ComponentRenderer<>(person -> new Span(person.name)));
        roundTrip();
        list.removeFromParent();
        people.getItems().iterator().next().name = "Anne";
        assertThat(show(list).getElement().getTextRecursively()).isEqualTo("AnneBoCy");
    }

    @Test
    void aSignalMayHoldNull() {
        Checklist<String> list = show(new Checklist<>("", "a"));
        list.bindValue(new ValueSignal<Set<String>>(null), refused -> {});
        var user = new ChecklistTester<>(list);
        user.toggle("a");
        assertThat(list.getValue()).isEmpty();
        assertThat(user.getTickedLabels()).isEmpty();
    }

    @Test
    void aSelectionListenerHearsOfAChangeFromASignalsNull() {
        Checklist<String> list = show(new Checklist<>("", "a"));
        ValueSignal<Set<String>> signal = new ValueSignal<>(null);
        list.bindValue(signal, refused -> {});
        new ChecklistTester<>(list).toggle("a");
        List<Set<String>> added = new ArrayList<>();
        list.addSelectionListener(event -> added.add(event.getAddedSelection()));
        signal.set(Set.of("a"));
        assertThat(added).containsExactly(Set.of("a"));
    }

    @Test
    void theValueKeepsItemOrder() {
        Checklist<String> list = show(new Checklist<>("", "c", "a", "b"));
        new ChecklistTester<>(list).toggle("b", "c");
        assertThat(list.getValue()).containsExactly("c", "b");
        var events = eventsOf(list);
        list.getListDataView().setSortComparator(String::compareTo);
        assertThat(list.getValue()).containsExactly("b", "c");
        assertThat(events).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"PRESERVE_ALL, a b", "PRESERVE_EXISTING, b", "DISCARD, ''"})
    void theModeDecidesWhatARefreshKeeps(SelectionPreservationMode mode, String kept) {
        Checklist<String> list = show(new Checklist<>("", "a", "b", "c"));
        list.setSelectionPreservationMode(mode);
        list.select("a", "b");
        list.getListDataView().removeItem("a");
        assertThat(String.join(" ", new TreeSet<>(list.getValue()))).isEqualTo(kept);
    }

    @Test
    void aDataViewsFilterDropsNoTick() {
        Checklist<String> list = show(new Checklist<>("", "a", "b", "c"));
        var user = new ChecklistTester<>(list);
        user.toggle("a");
        list.getListDataView().setFilter(item -> !item.equals("a"));
        user.toggle("c");
        list.getListDataView().removeFilters();
        assertThat(user.getTickedLabels()).containsExactly("a", "c");
    }

    @Test
    void aValueSetBeforeItsItemsArriveIsKept() {
        Checklist<String> list = new Checklist<>();
        list.setValue(Set.of("b"));
        show(list).setItems("a", "b");
        assertThat(new ChecklistTester<>(list).getTickedLabels()).containsExactly("b");
    }

    @Test
    void aDetachedListHoldsNoListenerAndCatchesUp() {
        Checklist<Person> list = peopleList();
        list.selectAll();
        for (int cycle = 0; cycle < 1000; cycle++) {
            list.removeFromParent();
            show(list);
        }
        assertThat(people.listeners).isEqualTo(1);
        list.removeFromParent();
        assertThat(people.listeners).isZero();
        people.getItems().removeIf(person -> person.id == 1);
        assertThat(new ChecklistTester<>(show(list)).getLabels()).containsExactly("Bo", "Cy");
        assertThat(list.getValue()).hasSize(2);
    }

    @Test
    void takesABackendProviderAndTellsItsCount() {
        Checklist<Integer> list = new Checklist<>();
        List<Integer> counts = new ArrayList<>();
        var view = list.setItems(DataProvider.<Integer>fromCallbacks(
                query -> Stream.of(5, 6).skip(query.getOffset()).limit(query.getLimit()), query -> 2));
        view.addItemCountChangeListener(event -> counts.add(event.getItemCount()));
        assertThat(new ChecklistTester<>(show(list)).getLabels()).containsExactly("5", "6");
        assertThat(view.getItem(1)).isEqualTo(6);
        assertThat(counts).containsExactly(2);
    }

    @Test
    void refusesItemsThatItCannotShowAndKeepsTheOldOnes() {
        Checklist<Integer> list = show(new Checklist<>("", 1, 2));
        assertThatThrownBy(() ->
                        list.setItems(IntStream.rangeClosed(0, 100_000).boxed().toList()))
                .hasMessageContaining("at most 100,000 rows");
        assertThatThrownBy(() -> list.setItems(7, 7)).hasMessageContaining("identifier 7");
        assertThat(new ChecklistTester<>(list).getLabels()).containsExactly("1", "2");
        list.setItems(IntStream.range(0, 100_000).boxed().toList());
        list.selectAll();
        assertThat(list.getValue()).hasSize(100_000);
    }

    @Test
    void submitsTheApplicationsValues() {
        record Size(int width, int height) {}
        Checklist<Object> list = new Checklist<>("", DayOfWeek.MONDAY, 7L, "text", new Size(1, 2));
        list.setName("x");
        list.selectAll();
        assertThatThrownBy(list::getFormValues).hasMessageContaining("setItemSubmitValueGenerator");
        list.deselect(new Size(1, 2));
        assertThat(list.getFormValues().get("x")).containsExactly("MONDAY", "7", "text");
        list.setItemSerializer(Serializer.of(Object.class));
        list.setValue(Set.of(new Size(1, 2)));
        assertThat(FormValues.ofLists(list.getFormValues()).getAll("x", Size.class))
                .containsExactly(new Size(1, 2));
    }

    @Test
    void placedItemsJoinMoveAndLeave() {
        Checklist<String> list = new Checklist<>("", "data");
        var placed = new ChecklistItem<>("placed", "Placed");
        Div left = new Div(new Div(placed));
        Div right = new Div();
        list.add(left, right, new Div(new Checklist<String>() {
            {
                add(new ChecklistItem<>("of an inner list"));
            }
        }));
        list.selectAll();
        assertThat(list.getValue()).containsExactly("data", "placed");

        var user = new ChecklistTester<>(show(list));
        right.add(placed);
        left.add(new ChecklistItem<>("later"));
        assertThat(user.getLabels()).containsExactly("data", "later", "Placed");
        assertThat(user.getTickedLabels()).containsExactly("data", "Placed");
        right.setEnabled(false);
        assertThatThrownBy(() -> user.toggle("Placed")).hasMessageContaining("disabled");
        placed.removeFromParent();
        roundTrip();
        assertThat(list.getValue()).containsExactly("data");
    }
}
