package org.vaadin.addons.formwork.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.local.ValueSignal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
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
        assertThat(calls).containsExactly("deserialize", "update");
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

    record Pair<V>(ValueSignal<V> source, SerializerSignal<StringJoiner, String> path) implements Serializable {}

    /** Only its signal can tell that it has changed. */
    static final class Cursor implements Serializable {
        String step = "start";
    }

    @Test
    void theFirstChangeAfterARestoreIsAppliedAndNoneTwice() {
        ValueSignal<String> step = new ValueSignal<>("");
        var pair = new Pair<>(
                step,
                path().serialize(StringJoiner::toString)
                        .update(step, StringJoiner::add)
                        .build());
        pair.path().peek();
        step.set("a");
        pair.path().peek();
        assertThat(restored(pair).path().peek()).hasToString("home/a");
        var copy = restored(pair);
        copy.source().set("b");
        copy.path().peek();
        copy.source().set("c");
        assertThat(copy.path().peek()).hasToString("home/a/b/c");
    }

    @Test
    void followsAModifiedSourceAndIsStoredWithoutTheLock() {
        ValueSignal<Cursor> cursor = new ValueSignal<>(new Cursor());
        var pair = new Pair<>(
                cursor,
                path().serialize(StringJoiner::toString)
                        .update(cursor, (joiner, at) -> joiner.add(at.step))
                        .build());
        pair.path().peek();
        cursor.modify(at -> at.step = "a");
        assertThat(pair.path().peek()).hasToString("home/a");
        var copy = CompletableFuture.supplyAsync(() -> restored(pair)).join();
        assertThat(copy.path().peek()).hasToString("home/a");
        copy = restored(pair);
        copy.source().modify(at -> at.step = "b");
        assertThat(copy.path().peek()).hasToString("home/a/b");
    }

    @Test
    void aMappedSourceThatStaysTheSameIsNoChange() {
        ValueSignal<Cursor> cursor = new ValueSignal<>(new Cursor());
        List<String> steps = new ArrayList<>();
        var signal = path().update(cursor.map(at -> steps), (joiner, list) -> joiner.add(list.toString()))
                .build();
        signal.peek();
        cursor.modify(at -> at.step = "other");
        assertThat(signal.peek()).hasToString("home");
        cursor.modify(at -> steps.add("a"));
        assertThat(signal.peek()).hasToString("home/[a]");
    }

    @Test
    void anUpdateFollowsEverySignalThatItReads() {
        ValueSignal<String> first = new ValueSignal<>("a");
        ValueSignal<String> second = new ValueSignal<>("1");
        var pair = new Pair<>(
                second,
                path().update(joiner -> joiner.add(first.get() + second.get()))
                        .serialize(StringJoiner::toString)
                        .build());
        assertThat(pair.path().peek()).hasToString("home/a1");
        var copy = restored(pair);
        Div view = show(new Div());
        view.bindText(copy.path().map(String::valueOf));
        assertThat(view.getText()).isEqualTo("home/a1");
        copy.source().set("2");
        assertThat(view.getText()).isEqualTo("home/a1/a2");
        first.set("b");
        assertThat(pair.path().peek()).hasToString("home/a1/b1");
    }
}
