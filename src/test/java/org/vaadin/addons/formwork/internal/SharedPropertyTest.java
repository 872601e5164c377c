package org.vaadin.addons.formwork.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.UiTest;

class SharedPropertyTest extends UiTest {
    private static List<String> jsonOn(Element element) {
        return element.getPropertyNames()
                .map(element::getProperty)
                .filter(value -> value.startsWith("{"))
                .toList();
    }

    @Test
    void equalTextsTravelOnce() {
        for (String json : List.of("{\"Aa\":1}", "{\"BB\":1}", "{\"Aa\":1}")) {
            Div owner = show(new Div());
            SharedProperty.set(owner, "data", json);
            assertThat(SharedProperty.get(owner, "data")).isEqualTo(json);
            assertThat(jsonOn(owner.getElement())).isEmpty();
        }
        assertThat(jsonOn(UI.getCurrent().getElement())).containsExactlyInAnyOrder("{\"Aa\":1}", "{\"BB\":1}");
    }

    @Test
    void everNewTextsDoNotPileUpInTheUi() {
        Div owner = show(new Div());
        for (int number = 0; number < 200; number++) {
            String json = "{\"number\":" + number + "}";
            SharedProperty.set(owner, "data", json);
            assertThat(SharedProperty.get(owner, "data")).isEqualTo(json);
        }
        assertThat(jsonOn(UI.getCurrent().getElement())).hasSize(50);
    }
}
