package org.vaadin.addons.formwork.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.timepicker.TimePicker;
import com.vaadin.flow.data.binder.ReadOnlyHasValue;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.TimeInput;
import org.vaadin.addons.formwork.testing.FormTester;
import tools.jackson.core.type.TypeReference;

class FieldNamesTest extends UiTest {
    record City(String code, String label) implements Serializable {}

    private static final City OSLO = new City("OSL", "Oslo");
    private static final Serializer<City> CITIES = Serializer.of(String.class, City::code, code -> OSLO);

    private final List<FormValues> submits = new ArrayList<>();
    private Form form;

    @BeforeEach
    void createForm() {
        form = show(new Form());
        form.addSubmitListener(event -> submits.add(event.getValues()));
    }

    private List<String> submitted(Component field) {
        form.removeAll();
        form.add(field);
        new FormTester(form).submit(Map.of("x", "forged"));
        return submits.getLast().getTexts("x");
    }

    private <V, F extends Component & HasValue<?, V>> List<String> textsOf(F field, V value) {
        field.setValue(value);
        form.setFieldName(field, "x");
        return submitted(field);
    }

    @Test
    void vaadinsFieldsSubmitTheTextsThatOursDo() {
        assertThat(textsOf(new Select<>("", List.of(DayOfWeek.MONDAY)), DayOfWeek.MONDAY))
                .containsExactly("MONDAY");
        assertThat(textsOf(new RadioButtonGroup<>("", 7, 8), 8)).containsExactly("8");
        assertThat(textsOf(new Select<>("", List.of(true, false)), false)).containsExactly("false");
        assertThat(textsOf(new CheckboxGroup<>("", "a", "b"), new TreeSet<>(Set.of("a", "b"))))
                .containsExactly("a", "b");
        assertThat(textsOf(new CheckboxGroup<>("", "a", "b"), Set.of())).isEmpty();
        assertThat(textsOf(new Checkbox(), true)).containsExactly("on");
        assertThat(textsOf(new Checkbox(), false)).isEmpty();
        assertThat(textsOf(new DatePicker(), null)).containsExactly("");
        LocalDate day = LocalDate.of(20, 1, 2);
        assertThat(textsOf(new DatePicker(), day))
                .containsExactly("0020-01-02")
                .isEqualTo(textsOf(new DateInput(), day));
        LocalTime time = LocalTime.of(14, 30);
        assertThat(textsOf(new TimePicker(), time)).isEqualTo(textsOf(new TimeInput(), time));
    }

    @Test
    void otherValuesNeedASerializer() {
        ComboBox<City> city = new ComboBox<>("", OSLO);
        assertThatThrownBy(() -> textsOf(city, OSLO)).hasMessageContainingAll("City", "\"x\"", "Serializer");
        form.setFieldName(city, "x", CITIES);
        assertThat(submitted(city)).containsExactly("OSL");

        CheckboxGroup<City> cities = new CheckboxGroup<>("", OSLO);
        cities.select(OSLO);
        form.setFieldName(cities, "x", CITIES);
        assertThat(submitted(cities)).containsExactly("OSL");
        form.setFieldName(cities, "x", Serializer.of(new TypeReference<Set<City>>() {}));
        submitted(cities);
        assertThat(submits.getLast().getAll("x", City.class)).containsExactly(OSLO);
    }

    @Test
    void aNamedFieldTakesPartFromOutsideWhileItIsEnabledAndNamed() {
        TextField outside = show(new TextField("", "Ann", ""));
        form.setFieldName(outside, "x");
        assertThat(submitted(new Span())).containsExactly("Ann");
        outside.setEnabled(false);
        assertThat(submitted(new Span())).isEmpty();
        form.setFieldName(outside, null);
        assertThat(submitted(new Span())).containsExactly("forged");
    }

    @Test
    void aFieldNeedNotBeAComponent() {
        ReadOnlyHasValue<String> shown = new ReadOnlyHasValue<>(text -> {});
        shown.setValue("Ann");
        form.setFieldName(shown, "x");
        assertThat(submitted(new Span())).containsExactly("Ann");
    }
}
