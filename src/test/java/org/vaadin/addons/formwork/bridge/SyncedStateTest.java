package org.vaadin.addons.formwork.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.signals.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.bridge.internal.Wire;

class SyncedStateTest extends UiTest {
    record Point(int x, Integer y) {
        Point {
            y = y == null ? 0 : y;
        }
    }

    private Div owner;
    private SyncedState<Point> state;
    private final List<SyncedState.Change<Point>> changes = new ArrayList<>();

    @BeforeEach
    void createState() {
        owner = show(new Div());
        state = SyncedState.twoWay(owner, "value", Serializer.of(Point.class), new Point(0, 0));
    }

    @Test
    void changesFromBothSidesReachListenersAndEffects() {
        state.addChangeListener(changes::add);
        Signal.effect(owner, () -> owner.setText("x=" + state.get().x()));
        state.set(new Point(1, 1));
        state.set(new Point(1, 1));
        edit(owner, "{\"x\":2,\"y\":2}");
        assertThat(changes)
                .containsExactly(
                        new SyncedState.Change<>(new Point(0, 0), new Point(1, 1), false),
                        new SyncedState.Change<>(new Point(1, 1), new Point(2, 2), true));
        assertThat(owner.getText()).isEqualTo("x=2");
    }

    @Test
    void anAcceptedEditIsNotEchoedUntilTheElementIsNew() {
        String before = snapshot(owner);
        edit(owner, "{\"x\":2,\"y\":2}");
        assertThat(snapshot(owner)).isEqualTo(before);
        UI.getCurrent().getInternals().getStateTree().prepareForResync();
        assertThat(snapshot(owner)).endsWith(":1:{\"x\":2,\"y\":2}");
    }

    @Test
    void anEditThatReadingAltersIsEchoed() {
        edit(owner, "{\"x\":2}");
        assertThat(snapshot(owner)).endsWith(":1:{\"x\":2,\"y\":0}");
    }

    @Test
    void aGapInTheEditsBringsASnapshot() {
        fire(owner, Wire.editEvent("value"), "3:{\"x\":2,\"y\":2}");
        assertThat(snapshot(owner)).endsWith(":3:{\"x\":2,\"y\":2}");
    }

    @Test
    void theValidatorRefusesValuesAndByDefaultNull() {
        state.setValidator(point -> point.x() >= 0);
        edit(owner, "null");
        edit(owner, "{\"x\":-1,\"y\":0}");
        assertThat(state.peek()).isEqualTo(new Point(0, 0));
        assertThat(snapshot(owner)).endsWith(":2:{\"x\":0,\"y\":0}");
        state.setNullAllowed(true);
        edit(owner, "null");
        assertThat(state.peek()).isNull();
    }

    @Test
    void aComponentBehindAModalDialogTakesNoEdits() {
        UI.getCurrent().addModal(new Div());
        UI.getCurrent().getInternals().getStateTree().collectChanges(change -> {});
        edit(owner, "{\"x\":2,\"y\":2}");
        assertThat(snapshot(owner)).endsWith(":1:{\"x\":0,\"y\":0}");
    }

    @Test
    void aOneWayStateTakesNoEdits() {
        Div other = show(new Div());
        SyncedState<String> text = SyncedState.oneWay(other, "value", Serializer.of(String.class), "a");
        edit(other, "\"b\"");
        assertThat(text.peek()).isEqualTo("a");
    }

    @Test
    void theSessionStoresAValueThatIsNotSerializable() {
        edit(owner, "{\"x\":2,\"y\":3}");
        assertThat(restored(state).peek()).isEqualTo(new Point(2, 3));
    }

    @Test
    void aValueThatCannotBeSerializedFailsWhereItIsSet() {
        SyncedState<Object> any = SyncedState.twoWay(owner, "any", Serializer.of(Object.class), "good");
        assertThatThrownBy(() -> any.set(Map.of("bad", new Object())))
                .isInstanceOf(SerializerException.class)
                .hasMessageContaining(".bad");
        assertThat(any.peek()).isEqualTo("good");
    }

    @Test
    void misuseSaysWhatToDo() {
        assertThatThrownBy(() -> SyncedState.oneWay(owner, "value", Serializer.of(String.class), ""))
                .hasMessageContaining("choose another name");
        assertThatThrownBy(() -> SyncedState.oneWay(owner, "a.b", Serializer.of(String.class), ""))
                .hasMessageContaining("Use a letter");
        assertThatThrownBy(() -> CompletableFuture.runAsync(() -> state.set(new Point(1, 1)))
                        .join())
                .hasMessageContaining("ui.access");
    }
}
