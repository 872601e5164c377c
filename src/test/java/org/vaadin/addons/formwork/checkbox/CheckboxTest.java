package org.vaadin.addons.formwork.checkbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.signals.local.ValueSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.bridge.internal.Wire;
import org.vaadin.addons.formwork.testing.CheckboxTester;

class CheckboxTest extends UiTest {
    private Checkbox box;
    private CheckboxTester user;
    private final Binder<Holder<Boolean>> binder = new Binder<>();

    @BeforeEach
    void createBox() {
        box = show(new Checkbox("Terms"));
        user = test(CheckboxTester.class, box);
    }

    @Test
    void aClickTakesMixedToChecked() {
        box.setIndeterminate(true);
        var events = eventsOf(box);
        user.click();
        user.click();
        user.click();
        assertThat(events).extracting(event -> event.getValue()).containsExactly(true, false, true);
    }

    @Test
    void theMixedStateFollowsASignalBothWays() {
        ValueSignal<Boolean> mixed = new ValueSignal<>(true);
        box.bindIndeterminate(mixed, mixed::set);
        assertThat(user.getState()).isEqualTo(CheckState.MIXED);
        user.click();
        assertThat(mixed.peek()).isFalse();
        assertThat(box.getValue()).isTrue();
        mixed.set(true);
        assertThat(box.getValue()).isNull();
        assertThatThrownBy(() -> box.bindIndeterminate(mixed, null)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aOneWayMixedStateReturnsUnlessAListenerEndsIt() {
        ValueSignal<Boolean> mixed = new ValueSignal<>(true);
        box.bindIndeterminate(mixed, null);
        user.click();
        assertThat(user.getState()).isEqualTo(CheckState.MIXED);
        box.addValueChangeListener(event -> mixed.set(false));
        user.click();
        assertThat(user.getState()).isEqualTo(CheckState.CHECKED);
    }

    @Test
    void onlyTriStateLetsTheBrowserSetMixed() {
        edit(box, "\"MIXED\"");
        assertThat(box.getValue()).isFalse();
    }

    @Test
    void triStateCyclesAndNullReachesTheBean() {
        box.setTriState(true);
        Holder<Boolean> bean = new Holder<>(null);
        binder.bind(box, Holder::get, Holder::set);
        binder.setBean(bean);
        assertThat(user.getState()).isEqualTo(CheckState.MIXED);
        List<Boolean> written = new ArrayList<>();
        for (int click = 0; click < 3; click++) {
            user.click();
            written.add(bean.value);
        }
        assertThat(written).containsExactly(true, false, null);
    }

    @Test
    void otherwiseANullPropertyIsUncheckedAndRequiredMeansTicked() {
        binder.forField(box).asRequired("Needed").bind(Holder::get, Holder::set);
        binder.readBean(new Holder<>(null));
        assertThat(user.getState()).isEqualTo(CheckState.UNCHECKED);
        box.setState(CheckState.MIXED);
        assertThat(binder.isValid()).isFalse();
        user.click();
        assertThat(binder.isValid()).isTrue();
    }

    @Test
    void submitsItsChosenValueOnlyWhenTicked() {
        box.setName("terms");
        box.setSubmitValue("yes");
        box.setValue(null);
        assertThat(box.getFormValues()).isEqualTo(Map.of("terms", List.of()));
        user.click();
        assertThat(box.getFormValues()).isEqualTo(Map.of("terms", List.of("yes")));
    }

    @Test
    void itsMessageCanBeReplaced() {
        box.setRequired(true);
        box.validate();
        box.setI18n(new Checkbox.CheckboxI18n().setRequiredErrorMessage("It's {needed}"));
        assertThat(user.getError()).isEqualTo("It's {needed}");
    }

    @Test
    void aResetFromBehindAModalDialogIsIgnored() {
        box.setValue(true);
        UI.getCurrent().addModal(new Div());
        roundTrip();
        fire(box, Wire.REQUEST_EVENT, "reset");
        assertThat(box.getValue()).isTrue();
    }
}
