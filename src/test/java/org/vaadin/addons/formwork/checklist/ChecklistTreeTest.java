package org.vaadin.addons.formwork.checklist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.data.provider.hierarchy.AbstractBackEndHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider.HierarchyFormat;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.check.SessionCheck;
import org.vaadin.addons.formwork.checkbox.CheckState;
import org.vaadin.addons.formwork.checklist.ChecklistValueTest.Tag;
import org.vaadin.addons.formwork.testing.ChecklistTester;

class ChecklistTreeTest extends UiTest {
    private final TreeData<String> data = new TreeData<String>()
            .addItems(null, "A", "B")
            .addItems("A", "A1", "A2")
            .addItems("A1", "x", "y");
    private final TreeDataProvider<String> provider = new TreeDataProvider<>(data);
    private Checklist<String> list;
    private ChecklistTester<String> user;

    @BeforeEach
    void createTree() {
        list = new Checklist<>();
        list.setTreeItems(provider);
        user = new ChecklistTester<>(show(list));
    }

    private String value() {
        return String.join(" ", list.getValue());
    }

    @ParameterizedTest
    @CsvSource({
        "LEAVES, x y, x y A2, x y A2 B, B",
        "LEAVES_AND_PARENTS, A1 x y, A A1 x y A2, A A1 x y A2 B, B",
        "INDEPENDENT, A1, A1 A2, A A1 x y A2 B, A1 x y A2 B"
    })
    void theModeDecidesWhatTheValueHolds(TreeSelectionMode mode, String one, String both, String all, String rest) {
        list.setTreeSelectionMode(mode);
        var events = eventsOf(list);
        user.toggle("A1");
        assertThat(value()).isEqualTo(one);
        user.toggle("A2");
        assertThat(value()).isEqualTo(both);
        list.selectAll();
        assertThat(value()).isEqualTo(all);
        list.deselect("A");
        assertThat(value()).isEqualTo(rest);
        assertThat(events).hasSize(4);
    }

    @Test
    void aParentStandsForItsLeavesUnlessSomeAreGivenToo() {
        list.setTreeSelectionMode(TreeSelectionMode.LEAVES_AND_PARENTS);
        list.setValue(Set.of("A1"));
        assertThat(value()).isEqualTo("A1 x y");
        Set<String> stored = list.getValue();
        stored.remove("y");
        list.setValue(stored);
        assertThat(value()).isEqualTo("x");
        assertThat(user.getState("A")).isEqualTo(CheckState.MIXED);
    }

    @Test
    void newChildrenAreNotTickedAndTheirParentLeavesTheValue() {
        list.setTreeSelectionMode(TreeSelectionMode.LEAVES_AND_PARENTS);
        list.select("A1");
        var events = eventsOf(list);
        data.addItem("A1", "z");
        provider.refreshItem("A1", true);
        roundTrip();
        assertThat(events).extracting(event -> event.getValue()).containsExactly(Set.of("x", "y"));
        list.select("A1");
        List.of("x", "y", "z").forEach(data::removeItem);
        data.addItem("A1", "other");
        provider.refreshAll();
        assertThat(user.getTickedLabels()).isEmpty();
    }

    @Test
    void aProvidersFilterChangesNoValue() {
        list.setTreeSelectionMode(TreeSelectionMode.LEAVES_AND_PARENTS);
        list.select("A1");
        provider.setFilter("B"::equals);
        assertThat(user.getLabels()).containsExactly("B");
        assertThat(list.getValue()).containsExactlyInAnyOrder("A1", "x", "y");
        list.clear();
        provider.setFilter("x"::equals);
        user.clickSelectAll();
        assertThat(value()).isEqualTo("x");
        assertThat(user.getState("A1")).isEqualTo(CheckState.MIXED);
        assertThat(list.getGenericDataView().getItems()).containsExactly("A", "A1", "x");
    }

    @ParameterizedTest
    @EnumSource
    void aBackendIsFetchedWholeThoughItGivesOneNodeAtATime(HierarchyFormat format) {
        TreeDataProvider<String> store = new TreeDataProvider<>(data, format);
        list.setTreeItems(new AbstractBackEndHierarchicalDataProvider<String, Void>() {
            private Stream<String> all(HierarchicalQuery<String, Void> query) {
                return store.fetchChildren(
                        new HierarchicalQuery<>(null, query.getExpandedItemIds(), query.getParent()));
            }

            @Override
            protected Stream<String> fetchChildrenFromBackEnd(HierarchicalQuery<String, Void> query) {
                return all(query).skip(query.getOffset()).limit(1);
            }

            @Override
            public int getChildCount(HierarchicalQuery<String, Void> query) {
                return (int) all(query).count();
            }

            @Override
            public boolean hasChildren(String item) {
                return store.hasChildren(item);
            }

            @Override
            public int getDepth(String item) {
                return store.getDepth(item);
            }

            @Override
            public HierarchyFormat getHierarchyFormat() {
                return format;
            }
        });
        assertThat(user.getLabels()).containsExactly("A", "A1", "x", "y", "A2", "B");
        user.toggle("A");
        assertThat(value()).isEqualTo("x y A2");
    }

    @Test
    void aCycleOrASharedNodeIsRefusedAndTheOldTreeStays() {
        list.select("x");
        assertThatThrownBy(
                        () -> list.setTreeItems(List.of("a"), Map.of("a", List.of("b"), "b", List.of("c", "a"))::get))
                .hasMessageContaining("cycle: [a, b, a]");
        assertThatThrownBy(() -> list.setTreeItems(List.of("a", "b"), node -> node.equals("c") ? null : List.of("c")))
                .hasMessageContaining("identifier c");
        assertThatThrownBy(() -> list.setTreeItems(List.of("a"), node -> List.of(node + "a")))
                .hasMessageContaining("100 levels");
        assertThat(user.getTickedLabels()).containsExactly("x");
    }

    @Test
    void aChildMayEqualItsParentUnderAnIdentifier() {
        Checklist<Tag> tags = show(new Checklist<>());
        tags.setValue(Set.of(new Tag(2, "x")));
        tags.setTreeItems(
                        List.of(new Tag(1, "x")), tag -> tag.id == 1 ? List.of(new Tag(2, "x"), new Tag(3, "x")) : null)
                .setIdentifierProvider(tag -> tag.id);
        assertThat(new ChecklistTester<>(tags).getTickedLabels()).containsExactly("x2");
    }

    @Test
    void whatIsOpenAndTickedSurvivesARefreshAndTheSession() {
        list.expand("A", "x", "nowhere");
        user.toggle("A1");
        provider.refreshAll();
        roundTrip();
        SessionCheck.inspect(list).assertClean();
        list.getElement().removeFromTree();
        Checklist<String> copy = show(restored(list));
        assertThat(Stream.of("A", "A1", "x").map(copy::isExpanded)).containsExactly(true, false, false);
        new ChecklistTester<>(copy).toggle("x");
        assertThat(copy.getValue()).containsExactly("y");
    }

    @Test
    void aStoredParentDoesNotSpreadToChildrenThatHaveReplacedItsOwn() {
        list.setTreeSelectionMode(TreeSelectionMode.LEAVES_AND_PARENTS);
        list.setValue(Set.of("A1", "formerChild"));
        assertThat(list.getValue()).doesNotContain("x", "y");
    }
}
