package org.vaadin.addons.formwork.checklist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.signals.local.ValueSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.checkbox.CheckState;
import org.vaadin.addons.formwork.testing.ChecklistTester;

class ChecklistSelectionTest extends UiTest {
    private Checklist<String> list;
    private ChecklistTester<String> user;

    @BeforeEach
    void createList() {
        list = show(new Checklist<>("Letters", "A", "B", "C", "D"));
        user = new ChecklistTester<>(list);
    }

    private String clickSelectAll(int times) {
        StringJoiner reached = new StringJoiner(" ");
        for (int click = 0; click < times; click++) {
            user.clickSelectAll();
            reached.add("{" + String.join("", list.getValue()) + "}");
        }
        return reached.toString();
    }

    private void rawClick(String keys) {
        edit(list, "{\"keys\":" + keys + ",\"to\":true,\"parent\":false}");
        roundTrip();
    }

    @ParameterizedTest
    @CsvSource({"MIXED_CLEARS, {} {ABCD} {} {ABCD}", "MIXED_SELECTS, {ABCD} {} {ABCD} {}", "CYCLE, {ABCD} {} {B} {ABCD}"
    })
    void thePolicyDecidesWhatAMixedBoxDoes(SelectAllPolicy policy, String reached) {
        list.setSelectAllPolicy(policy);
        user.toggle("B");
        var events = eventsOf(list);
        assertThat(clickSelectAll(4)).isEqualTo(reached);
        assertThat(events).hasSize(4);
    }

    @Test
    void aValueFromJavaReplacesWhatTheCycleRemembers() {
        list.setSelectAllPolicy(SelectAllPolicy.CYCLE);
        user.toggle("B");
        clickSelectAll(1);
        list.select("A");
        assertThat(clickSelectAll(2)).isEqualTo("{} {ABCD}");
        list.setValue(Set.of("C"));
        assertThat(clickSelectAll(3)).isEqualTo("{ABCD} {} {C}");
    }

    @Test
    void theEchoOfABinderOrSignalDoesNotBreakTheCycle() {
        ValueSignal<Set<String>> signal = new ValueSignal<>(Set.of("B"));
        list.bindValue(signal, signal::set);
        list.setSelectAllPolicy(SelectAllPolicy.CYCLE);
        assertThat(clickSelectAll(3)).isEqualTo("{ABCD} {} {B}");
    }

    @Test
    void sectionsGroupTheirRowsAtAnyDepth() {
        list.setItemSectionGenerator(
                item -> Map.of("A", List.of("One", "Inner"), "B", List.of("Two"), "C", List.of("One"))
                        .getOrDefault(item, List.of()));
        assertThat(user.getLabels()).containsExactly("A", "C", "B", "D");
        user.clickSection("One");
        user.clickSection("One", "Inner");
        assertThat(list.getValue()).containsExactly("C");
        assertThat(user.getSelectAllState()).isEqualTo(CheckState.MIXED);
    }

    @Test
    void aJavaValueOutsideTheLimitsIsInvalidAndWhole() {
        list.setMinSelected(2);
        list.setMaxSelected(3);
        assertThat(user.getError()).isNull();
        list.selectAll();
        assertThat(list.getValue()).hasSize(4);
        assertThat(user.getError()).isEqualTo("Select at most 3");
        user.toggleRange("D", "B");
        assertThat(user.getError()).isEqualTo("Select at least 2");
        list.setMinSelected(1);
        assertThat(user.getError()).isNull();
    }

    @Test
    void theTesterRefusesWhatAUserCannotReach() {
        assertThatThrownBy(() -> user.filter("A")).hasMessageContaining("no usable filter");
        list.setFilterVisible(true);
        user.filter("a");
        assertThatThrownBy(() -> user.toggle("B")).hasMessageContaining("0 rows");
        list.setSelectAllVisible(false);
        assertThatThrownBy(user::clickSelectAll).hasMessageContaining("no select-all");
    }

    @Test
    void forgedKeysChangeNothing() {
        list.setItemEnabledProvider(item -> !item.equals("B"));
        for (String keys : List.of(
                "[1,1]", "[4,1]", "[2147483647,2147483647]", "[-1,2]", "[0]", "[0,0]", "null", "[\"0\",\"1\"]")) {
            rawClick(keys);
        }
        list.setItems("W", "X");
        rawClick("[0,4]");
        assertThat(list.getValue()).isEmpty();
        rawClick("[0,2147483647]");
        assertThat(list.getValue()).containsExactly("W", "X");
    }

    @Test
    void aClickThatCrossesARefreshFindsItsItem() {
        list.getListDataView().addItemBefore("New", "A");
        list.select("D");
        rawClick("[1,1]");
        assertThat(user.getTickedLabels()).containsExactly("B", "D");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/checklist-filter.tsv", delimiter = '\t')
    void theFilterTakesLettersAsPeopleTypeThem(String label, String typed, boolean matches) {
        list.setItems(label);
        list.setFilterVisible(true);
        user.filter(typed);
        assertThat(user.getLabels()).isEqualTo(matches ? List.of(label) : List.of());
    }

    @Test
    void javaSetsHearsAndResetsTheFilterText() {
        List<String> heard = new ArrayList<>();
        list.addFilterTextChangeListener(event -> heard.add(event.getFilterText() + " " + event.isFromClient()));
        list.setFilterVisible(true);
        list.setReadOnly(true);
        user.filter("a");
        list.setFilterText("b");
        assertThat(user.getLabels()).containsExactly("B");
        list.reset();
        assertThat(user.getLabels()).hasSize(4);
        assertThat(heard).containsExactly("a true", "b false", " false");
    }
}
