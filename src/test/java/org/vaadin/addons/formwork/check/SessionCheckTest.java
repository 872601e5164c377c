package org.vaadin.addons.formwork.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.signals.shared.SharedValueSignal;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.bridge.SerializerSignal;
import org.vaadin.addons.formwork.bridge.SyncedState;
import org.vaadin.addons.formwork.checklist.Checklist;

class SessionCheckTest extends UiTest {
    static class Service {
        void run() {}
    }

    static class Leaky extends Div {
        final Service service = new Service();
        final Map<String, Object> cache = new HashMap<>(Map.of("key", new Object()));
        final transient Service ignored = new Service();
        Runnable task;

        Leaky() {
            listen(new Service());
            prepare("text");
        }

        private void listen(Service captured) {
            addClickListener(event -> captured.run());
        }

        private void prepare(String text) {
            task = () -> setText(text);
        }
    }

    static class Unreadable extends Div {
        private void readObject(ObjectInputStream in) throws IOException {
            throw new InvalidObjectException("no way back");
        }
    }

    static class Sharing extends Div {
        final SharedValueSignal<String> shared = new SharedValueSignal<>("");
        final Service service = new Service();
    }

    @Tag("paired-element")
    @JsModule("./check/paired.js")
    static class Paired extends Component {
        @ClientCallable
        void saved() {}

        @ClientCallable
        void imported() {}

        @ClientCallable
        void forgotten() {}
    }

    private static List<String> messages(SessionCheck check) {
        return check.findings().stream().map(SessionCheck.Finding::message).toList();
    }

    @Test
    void reportsEveryOffenderWithItsPath() {
        assertThat(messages(SessionCheck.inspect(show(new Leaky()))))
                .hasSize(4)
                .anyMatch(message -> message.endsWith("Service is not Serializable, at Leaky.service"))
                .anyMatch(message -> message.endsWith("Object is not Serializable, at Leaky.cache[key]"))
                .anyMatch(message ->
                        message.endsWith("captured by the lambda in " + Leaky.class.getName() + ".listen → Service"))
                .contains("The lambda in " + Leaky.class.getName() + ".prepare is not Serializable, at Leaky.task");
        assertThatThrownBy(SessionCheck.inspect(new Leaky())::assertClean)
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("Leaky.service", "Leaky.task");
    }

    @Test
    void goesOnPastAnObjectThatRefusesToBeWritten() {
        assertThat(messages(SessionCheck.inspect(new Sharing())))
                .hasSize(2)
                .anyMatch(
                        message -> message.contains("refuses to be written") && message.contains("at Sharing.shared"));
    }

    @Test
    void readsTheSessionBack() {
        show(new Unreadable());
        assertThat(messages(SessionCheck.inspect(UI.getCurrent())))
                .singleElement()
                .asString()
                .contains("no way back");
    }

    @Test
    void matchesCallablesWithTheModuleAndItsImports() {
        assertThat(messages(SessionCheck.inspect(new Div(new Paired()))))
                .containsExactly(
                        "check/paired.js calls $server.mistyped, but " + Paired.class.getName()
                                + " has no such @ClientCallable",
                        "@ClientCallable " + Paired.class.getName()
                                + ".forgotten is never called in check/paired.js, check/helper.ts");
    }

    @Test
    void rulesCanBeSwitchedOffAndTypesAllowed() {
        assertThat(messages(SessionCheck.inspect(new Leaky()).allow(Service.class, Runnable.class)))
                .hasSize(1);
        assertThat(messages(SessionCheck.inspect(new Leaky()).without(SessionCheck.Rule.SERIALIZABLE)))
                .isEmpty();
        assertThat(SessionCheck.inspect(new Paired())
                        .without(SessionCheck.Rule.UNUSED_CLIENT_CALLABLE)
                        .findings())
                .extracting(SessionCheck.Finding::rule)
                .containsExactly(SessionCheck.Rule.MISSING_CLIENT_CALLABLE);
    }

    @Test
    void readsTheSessionInTheOrderThatAContainerDoes() {
        ItemLabelGenerator<String> shared = captured(show(new Div()));
        Checklist<String> first = show(new Checklist<>());
        Checklist<String> second = new Checklist<>();
        first.setItemLabelGenerator(shared);
        second.setItemLabelGenerator(shared);
        Div view = (Div) UI.getCurrent().getChildren().findFirst().orElseThrow();
        view.add(second);
        first.getElement().removeFromParent();
        UI.getCurrent().addComponentAsFirst(first);
        roundTrip();
        assertThatThrownBy(() -> restored(UI.getCurrent())).hasMessageContaining("SerializedLambda");
        assertThat(messages(SessionCheck.inspect(view)))
                .singleElement()
                .asString()
                .contains("SerializedLambda");
    }

    private static ItemLabelGenerator<String> captured(Div view) {
        return item -> item + view.getText();
    }

    public static class Lossy {
        private final List<String> items = new ArrayList<>();

        public String getFirst() {
            return items.isEmpty() ? "" : items.getFirst();
        }
    }

    @Test
    void readsEachStateAndLiveObjectAsAfterARestore() {
        Div view = new Div();
        Lossy lossy = new Lossy();
        lossy.items.add("lost");
        ComponentUtil.setData(
                view,
                "signals",
                List.of(
                        SyncedState.oneWay(view, "lossy", Serializer.of(Lossy.class), lossy),
                        SyncedState.oneWay(view, "unreadable", Serializer.of(Comparable.class), "a"),
                        SerializerSignal.builder((String text) -> Integer.valueOf(text))
                                .initial("many")
                                .build()));
        assertThat(messages(SessionCheck.inspect(view)))
                .hasSize(3)
                .anyMatch(message -> message.contains("\"lossy\"") && message.contains("another value"))
                .anyMatch(message -> message.contains("\"unreadable\"") && message.contains("Cannot read"))
                .anyMatch(message -> message.contains("SerializerSignal") && message.contains("many"));
    }

    @Test
    void anAllowedBeanMayBeAnywhereAndTheCurrentRequestStays() {
        Div view = show(new Div());
        ComponentUtil.setData(view, "services", List.of(new Service()));
        VaadinRequest request = VaadinRequest.getCurrent();
        assertThat(messages(SessionCheck.inspect(view).allow(Service.class))).isEmpty();
        assertThat(VaadinRequest.getCurrent()).isNotNull().isSameAs(request);
    }
}
