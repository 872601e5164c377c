package org.vaadin.addons.formwork.date;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.formwork.date.SavedValueTest.type;

import com.vaadin.flow.data.binder.Binder;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.testing.DateInputGroupTester;

class GroupEntryTest extends UiTest {
    private static final LocalDate DATE = LocalDate.of(2026, 3, 5);
    private final DateInputGroup group = new DateInputGroup("Trip");
    private final DateInputGroup.Entry out = group.addEntry("Out");
    private final DateInputGroup.Entry back = group.addEntry("Back");
    private final Binder<LocalDate[]> binder = new Binder<>();
    private DateInputGroupTester user;

    @BeforeEach
    void showGroup() {
        user = new DateInputGroupTester(show(group));
    }

    private void bindBoth() {
        binder.forField(out).asRequired("When?").bind(trip -> trip[0], (trip, date) -> trip[0] = date);
        binder.forField(back)
                .withValidator(date -> date == null || date.getYear() < 2030, "Too late")
                .bind(trip -> trip[1], (trip, date) -> trip[1] = date);
    }

    @Test
    void aListenerHearsOfItsOwnDateAlone() {
        var events = eventsOf(back);
        user.typeSegments("3", "1", "2026");
        user.typeSegments("3", "1", "2026", "3", "5", "2026");
        group.clear();
        assertThat(events)
                .map(event -> event.getOldValue() + " " + event.getValue() + " " + event.isFromClient())
                .containsExactly("null 2026-03-05 true", "2026-03-05 null false");
        assertThat(events.getFirst().getHasValue()).isSameAs(back);
    }

    @Test
    void oneDateIsRequiredAndTheOtherIsNot() {
        out.setRequired(true);
        assertThat(user.getError()).isNull();
        assertThat(group.validate()).isFalse();
        assertThat(user.getError()).isEqualTo("Out is missing");
        user.typeSegments("3", "5", "2026");
        assertThat(user.getError()).isNull();
        assertThat(group.validate()).isTrue();
    }

    @Test
    void aBinderShowsEachDatesErrorsAndRefusesPartialInput() {
        bindBoth();
        LocalDate[] trip = {null, DATE};
        binder.readBean(trip);
        assertThat(user.getError()).isNull();
        assertThat(binder.writeBeanIfValid(trip)).isFalse();
        assertThat(user.getError()).isEqualTo("Out: When?");
        user.typeSegments("3", "1", "2026", "3", "5", "2031");
        assertThat(user.getError()).isEqualTo("Back: Too late");
        user.typeSegments("3", "1", "2026", "3");
        assertThat(binder.writeBeanIfValid(trip)).isFalse();
        assertThat(user.getError()).isEqualTo("Back: Day is missing");
        user.typeSegments("3", "1", "2026");
        assertThat(user.getError()).isNull();
        assertThat(binder.writeBeanIfValid(trip)).isTrue();
        assertThat(trip).containsExactly(DATE.withDayOfMonth(1), null);
    }

    @Test
    void aNewBeanWipesPartialInputAndIsNoChange() {
        bindBoth();
        user.typeSegments("3", "", "", "4");
        binder.setBean(new LocalDate[2]);
        assertThat(user.getSegments()).containsOnly("");
        assertThat(user.getError()).isNull();
        assertThat(binder.hasChanges()).isFalse();
    }

    @Test
    void anErrorTakesBackOnlyItsOwnDate() {
        bindBoth();
        LocalDate[] trip = {DATE, DATE};
        binder.setBean(trip);
        type(group, "FINISHED", "1/5/2026", "2/5/2026");
        type(group, "LEFT", "1/5/2026", "2/30/2026");
        assertThat(trip).containsExactly(DATE.withMonth(1), DATE);
        assertThat(user.getError()).isEqualTo("Back: February 2026 has 28 days");
    }

    @Test
    void aReadOnlyDateRefusesEditsAndAllOfThemMakeTheGroupReadOnly() {
        out.setValue(DATE);
        out.setReadOnly(true);
        type(group, "LEFT", "1/1/2000", "//");
        assertThat(out.getValue()).isEqualTo(DATE);
        type(group, "LEFT", "3/5/2026", "3/5/2026");
        assertThat(back.getValue()).isEqualTo(DATE);
        back.setReadOnly(true);
        assertThat(group.isReadOnly()).isTrue();
        back.setReadOnly(false);
        assertThat(group.isReadOnly()).isFalse();
    }
}
