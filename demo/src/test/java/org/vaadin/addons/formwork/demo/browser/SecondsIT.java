package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.date.TimeInput;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.form.Form;

/** Seconds that are hidden, or that come and go, and what a Binder and a form then save. */
@Tag(BrowserTest.FIREFOX)
class SecondsIT extends BrowserTest {
    private static final LocalTime FROM_JAVA = LocalTime.of(14, 30, 45);
    private final TimeInput time = new TimeInput("Time");
    private final Button save = new Button("Save");
    private final Form form = new Form(time, save);
    private final AtomicReference<LocalTime> bean = new AtomicReference<>();
    private final Binder<AtomicReference<LocalTime>> binder = new Binder<>();
    private final List<LocalTime> saved = new CopyOnWriteArrayList<>();

    @BeforeEach
    void showABoundTime() {
        time.setLocale(Locale.GERMANY);
        time.setName("time");
        binder.bind(time, AtomicReference::get, AtomicReference::set);
        binder.setBean(bean);
        save.addClickListener(click -> form.submit());
        form.addSubmitListener(event -> {
            saved.add(bean.get());
            saved.add(event.getValues().get("time", LocalTime.class));
        });
        show(form);
    }

    private void expectSaved(String screen, String value) {
        expectScreen(screen);
        expect(error()).hasCount(0);
        assertThat(saved).containsExactly(LocalTime.parse(value), LocalTime.parse(value));
        assertThat(formData()).isEqualTo("time=" + value);
    }

    private void typeWhileSecondsAreSet(boolean visible, String rest) {
        server(() -> time.setSecondsVisible(!visible));
        segment(0).click();
        keys("1430");
        server(() -> time.setSecondsVisible(visible));
        keys(rest);
    }

    @ParameterizedTest
    @CsvSource({
        "false, 45, 14|30|45|, 14:30:45",
        "false, 00, 14|30|, 14:30:00",
        "false, '', 14|30|, 14:30:00",
        "true, '', 14|30|00|, 14:30:00"
    })
    void enterSavesWhatWasOnScreenWhileAFormatWaited(boolean visible, String rest, String screen, String value) {
        typeWhileSecondsAreSet(visible, rest + "{Enter}");
        expectSaved(screen, value);
    }

    @Test
    void soDoesAClickAndTheNextValueFromJavaBringsTheFormat() {
        typeWhileSecondsAreSet(false, "45");
        role(AriaRole.BUTTON, "Save").click();
        expectSaved("14|30|45|", "14:30:45");
        server(() -> time.setValue(LocalTime.NOON));
        expectScreen("12|00|");
    }

    @Test
    void impossibleSecondsStayWithTheirErrorUntilTheyAreErased() {
        typeWhileSecondsAreSet(false, "99{Enter}");
        expectScreen("14|30|99|");
        expect(error()).isVisible();
        keys("{Backspace}{Backspace}{Enter}");
        expectSaved("14|30|", "14:30:00");
    }

    @Test
    void aListenerThatHidesTheSecondsDoesNotTakeThemOffWhatItIsToldOf() {
        server(() -> {
            time.setSecondsVisible(true);
            time.setValueChangeMode(ValueChangeMode.ON_BLUR);
            time.addValueChangeListener(event -> time.setSecondsVisible(false));
        });
        segment(0).click();
        keys("143045{Enter}");
        expectSaved("14|30|45|", "14:30:45");
    }

    @ParameterizedTest
    @CsvSource({"EAGER, 1430", "ON_BLUR, 1430", "ON_BLUR, {ArrowUp}{ArrowDown}", "EAGER, {Control+v}"})
    void enteringTheSameTimeTakesOffSecondsThatAreNotShown(ValueChangeMode mode, String text) {
        server(() -> {
            time.setValueChangeMode(mode);
            binder.setBean(withSeconds());
        });
        copy("14:30");
        segment(0).click();
        keys(text + "{Enter}");
        expectSaved("14|30|", "14:30:00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{Tab}{Tab}", "{Control+a}{Control+c}", "{ArrowRight}{Enter}"})
    void passingThroughLeavesThem(String text) {
        server(() -> binder.setBean(withSeconds()));
        segment(0).click();
        keys(text);
        leave();
        assertThat(ask(bean::get)).isEqualTo(FROM_JAVA);
    }

    @ParameterizedTest
    @CsvSource({"1120, 11|20|00|, 11:20:00", "11{Tab}20, 11|20|00|, 11:20:00", "9h, 09|00|00|, 09:00:00"})
    void whatAWholeTimeLeavesOutShowsAsZeroBeforeItIsSaved(String text, String screen, String value) {
        server(() -> {
            time.setSecondsVisible(true);
            binder.setBean(withSeconds());
        });
        segment(0).click();
        keys(text);
        expectScreen(screen);
        keys("{Enter}");
        expectSaved(screen, value);
    }

    @Test
    void keysForSecondsThatHaveGoneDoNotOverwriteTheMinutes() {
        server(() -> {
            time.setSecondsVisible(true);
            binder.setBean(withSeconds());
        });
        segment(2).click();
        server(() -> time.setSecondsVisible(false));
        expect(segment(1)).isFocused();
        keys("15");
        leave();
        expectScreen("14|30|");
        expect(error()).containsText("15");
    }

    private AtomicReference<LocalTime> withSeconds() {
        bean.set(FROM_JAVA);
        return bean;
    }
}
