package org.vaadin.addons.formwork.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.signals.shared.SharedValueSignal;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.UiTest;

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
}
