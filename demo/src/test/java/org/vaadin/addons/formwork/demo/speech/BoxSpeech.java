package org.vaadin.addons.formwork.demo.speech;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;

class BoxSpeech extends Listening {
    private static final String CHECKED = "(.* check box )?checked\\.?";

    private final Checklist<String> list =
            new Checklist<>("Toppings", "Olives", "Basil", "Chili", "Ham", "Onion", "Egg", "Tuna");

    @Test
    void aBoxThatLeavesTheMixedStateIsNoLongerCalledSo() {
        Checkbox box = new Checkbox("Paid");
        box.setTriState(true);
        present(box);
        hear("Tab");
        for (int round = 0; round < 2; round++) {
            assertThat(hear("space")).contains("partially checked");
            assertThat(hear("space")).matches(CHECKED);
            assertThat(hear("space")).contains("not checked");
        }
    }

    @Test
    void selectAllIsCalledWhatItIsWhoeverChangedIt() {
        present(list);
        hear("Tab");
        assertThat(hear("space")).matches(CHECKED);
        hear("Tab");
        hear("space");
        assertThat(hear("shift+Tab")).contains("Select all check box partially checked");
        assertThat(hear("space")).contains("not checked");
        assertThat(hear("space")).matches(CHECKED);
        assertThat(hear("space")).contains("not checked");
    }

    @Test
    void theFilterSaysHowManyRowsItShows() {
        list.setFilterVisible(true);
        present(list);
        hear("Tab");
        assertThat(hear("o")).containsOnlyOnce("2 of 7 shown");
        assertThat(hear("z")).containsOnlyOnce("No matches");
    }

    @Test
    void theListsNotesAreSaidOnEnteringAndARowsOnce() {
        list.setHelperText("Two are free");
        list.setRequired(true);
        list.setItemDescriptionGenerator(item -> "Fresh " + item);
        present(list);
        assertThat(hear("Tab"))
                .containsOnlyOnce("Two are free")
                .containsOnlyOnce("Required")
                .doesNotContain("invalid");
        assertThat(hear("Tab")).isEqualTo("Olives check box not checked. Fresh Olives.");
        assertThat(hear("Down")).isEqualTo("Basil check box not checked. Fresh Basil.");
        focus("#elsewhere");
        assertThat(hear("shift+Tab")).containsOnlyOnce("Fresh Tuna").containsOnlyOnce("Two are free");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rowsThatAreOffScreenHaveNames(boolean rendered) throws IOException {
        List<String> rows =
                IntStream.range(0, 300).mapToObj(row -> "Row " + row).toList();
        list.setItems(rows);
        list.setRenderer(rendered ? new ComponentRenderer<>(item -> new Span(item)) : null);
        present(list);
        // Going to a row would bring it on screen, and so give it a name.
        assertThat(namesOfBoxes()).containsAll(rows);
        // Orca's key for the previous box, which here is the last.
        assertThat(hear("shift+x")).contains("Row 299 check box");
    }

    @Test
    void aTreeSaysItsBranchesAndTheirCounts() {
        Map<String, List<String>> children = Map.of("Europe", List.of("France", "Spain"));
        list.setTreeItems(List.of("Europe", "Asia"), children::get);
        present(list);
        hear("Tab");
        assertThat(hear("Tab")).contains("Expand Europe collapsed");
        assertThat(hear("Return")).contains("expanded");
        assertThat(hear("Tab")).contains("Europe check box not checked");
        assertThat(hear("Tab")).contains("France check box not checked");
        assertThat(hear("space")).matches(CHECKED);
        assertThat(hear("shift+Tab")).contains("Europe check box partially checked");
        assertThat(hear("space")).contains("not checked");
        assertThat(hear("space")).contains("Europe check box checked");
        assertThat(hear("shift+Tab")).contains("Collapse Europe expanded");
        assertThat(hear("Return")).contains("collapsed");
        assertThat(hear("Tab")).contains("Europe check box checked").containsOnlyOnce("2 of 2 selected");
    }
}
