package org.vaadin.addons.formwork.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.local.ValueSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.UiTest;

class SerializerSignalTest extends UiTest {
    private static final List<String> calls = new ArrayList<>();

    private static SerializerSignal.Builder<StringJoiner, String> path() {
        calls.clear();
        return SerializerSignal.builder((String saved) -> {
                    calls.add("deserialize");
                    return new StringJoiner("/").add(saved);
                })
                .initial("home");
    }

    private static String serialize(StringJoiner joiner) {
        calls.add("serialize");
        return joiner.toString();
    }

    private static StringJoiner update(StringJoiner joiner, String step) {
        calls.add("update");
        return joiner.add(step);
    }

    @Test
    void deserializesOnceAndOnlyWhenRead() {
        var signal = path().build();
        assertThat(calls).isEmpty();
        assertThat(signal.peek()).isSameAs(signal.peek()).hasToString("home");
        assertThat(calls).containsExactly("deserialize");
    }

    @Test
    void theSessionStoresTheData() {
        var signal = path().serialize(StringJoiner::toString).build();
        signal.peek().add("orders");
        assertThat(restored(signal).peek()).hasToString("home/orders");
    }

    @Test
    void withoutSerializeItStartsAgain() {
        var signal = path().build();
        signal.modify(joiner -> joiner.add("orders"));
        assertThat(restored(signal).peek()).hasToString("home");
    }

    @Test
    void everyUpdateNotifiesEvenWithTheSameObject() {
        ValueSignal<String> step = new ValueSignal<>("unused");
        var signal = path().update(step, SerializerSignalTest::update).build();
        Div view = show(new Div());
        List<String> seen = new ArrayList<>();
        Signal.effect(view, () -> seen.add(signal.get().toString()));
        step.set("a");
        step.set("b");
        signal.modify(joiner -> joiner.add("c"));
        signal.set(new StringJoiner("/").add("new"));
        step.set("d");
        assertThat(seen).containsExactly("home", "home/a", "home/a/b", "home/a/b/c", "new", "new/d");
    }

    @Test
    void storingTwiceWithoutAReadLosesNothingAndRunsNoCode() {
        ValueSignal<String> step = new ValueSignal<>("unused");
        var signal = path().serialize(SerializerSignalTest::serialize)
                .update(step, SerializerSignalTest::update)
                .build();
        signal.peek();
        step.set("a");
        var once = restored(signal);
        calls.clear();
        var twice = restored(once);
        assertThat(calls).isEmpty();
        assertThat(twice.peek()).hasToString("home/a");
        assertThat(calls).containsExactly("deserialize");
    }

    @Test
    void anEffectStillFollowsTheSourceAfterARestore() {
        ValueSignal<String> step = new ValueSignal<>("unused");
        var signal = path().serialize(StringJoiner::toString)
                .update(step, SerializerSignalTest::update)
                .build();
        Div view = new Div();
        Signal.effect(view, () -> view.setText(signal.get().toString()));
        ComponentUtil.setData(view, "step", step);
        ComponentUtil.setData(view, "signal", signal);
        Div copy = show(restored(view));
        @SuppressWarnings("unchecked")
        var copiedStep = (ValueSignal<String>) ComponentUtil.getData(copy, "step");
        assertThat(((Signal<?>) ComponentUtil.getData(copy, "signal")).peek()).hasToString("home");
        copiedStep.set("a");
        assertThat(copy.getText()).isEqualTo("home/a");
    }
}
