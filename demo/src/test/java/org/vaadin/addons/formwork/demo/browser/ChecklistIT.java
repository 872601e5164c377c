package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.KeyboardModifier;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.orderedlayout.Scroller;
import com.vaadin.flow.data.provider.ListDataProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.checklist.SelectAllPolicy;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.form.Form;

/** Select-all, the filter, ranges and the keyboard. On the screen, the first box is select-all. */
class ChecklistIT extends BrowserTest {
    private static Checklist<Integer> numbers(int count) {
        return new Checklist<>(
                "Numbers",
                new ArrayList<>(IntStream.rangeClosed(1, count).boxed().toList()));
    }

    @ParameterizedTest
    @EnumSource
    void selectAllNeverGetsStuckOnDisabledRows(SelectAllPolicy policy) {
        Checklist<String> list = new Checklist<>("", "A", "B", "C", "D");
        list.setItemEnabledProvider(item -> item.compareTo("C") < 0);
        list.setSelectAllPolicy(policy);
        list.setName("x");
        list.select("A", "D");
        var events = eventsOf(list);
        show(new Form(list));
        List<String> reached = new ArrayList<>();
        for (int click = 0; click < 3; click++) {
            box("Select all").click();
            reached.add(screen() + " " + ask(list::getValue) + " "
                    + Arrays.stream(formData().split("&")).sorted().toList());
        }
        assertThat(reached).contains("xxx_x [A, B, D] [x=A, x=B, x=D]", "____x [D] [x=D]");
        assertThat(reached.contains("-x__x [A, D] [x=A, x=D]")).isEqualTo(policy == SelectAllPolicy.CYCLE);
        assertThat(events).hasSize(3);
    }

    @Test
    void selectAllActsOnWhatTheFilterShows() {
        Checklist<String> list = new Checklist<>("", "Café", "Tea", "CAFETIÈRE", "Milk", "Juice");
        list.setFilterVisible(true);
        list.setCountVisible(true);
        show(list);
        role(AriaRole.SEARCHBOX, "Filter").click();
        keys("cafe{Enter} ");
        expect(page.getByRole(AriaRole.CHECKBOX)).hasCount(3);
        expectScreen("xx_x__");
        expect(page.getByRole(AriaRole.STATUS)).hasText("2 of 5 shown · 2 of 5 selected");
        role(AriaRole.SEARCHBOX, "Filter").fill("none");
        expect(page.getByRole(AriaRole.STATUS)).hasText("No matches · 2 of 5 selected");
        expect(box("Select all")).isDisabled();
        role(AriaRole.SEARCHBOX, "Filter").clear();
        expectScreen("-x_x__");
        assertThat(ask(list::getValue)).containsExactly("Café", "CAFETIÈRE");
    }

    @Test
    void selectAllCanBeRelabelledAndHiddenAndIsNeverCheckedWithoutRows() {
        Checklist<Integer> list = numbers(0);
        list.setSelectAllLabel("Everything");
        show(list);
        expect(box("Everything")).not().isChecked();
        server(() -> list.setSelectAllVisible(false));
        expectScreen("");
    }

    @Test
    void aFreshCopyOfABeanShowsTickedAndCanBeUnticked() {
        Checklist<AtomicInteger> list = new Checklist<>();
        list.setItems(new ListDataProvider<>(List.of(new AtomicInteger(1), new AtomicInteger(2))) {
            @Override
            public Object getId(AtomicInteger bean) {
                return bean.get();
            }
        });
        list.setValue(Set.of(new AtomicInteger(2)));
        show(list);
        expectScreen("-_x");
        box("2").click();
        assertThat(ask(list::getValue)).isEmpty();
    }

    @Test
    void refreshesKeepTheTicksAndTheFocus() {
        Checklist<Integer> list = numbers(10);
        show(list);
        List.of("1", "2", "3").forEach(label -> box(label).click());
        server(list.getListDataView()::refreshAll);
        expectScreen("-xxx_______");
        assertThat(ask(list::getValue)).hasSize(3);
        box("4").click();
        assertThat(ask(list::getValue)).hasSize(4);
        server(() -> list.getListDataView().removeItem(2));
        expectScreen("-xxx______");
        assertThat(ask(list::getValue)).containsExactly(1, 3, 4);
        expect(box("4")).isFocused();
    }

    @org.junit.jupiter.api.Tag(FIREFOX)
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aShiftClickTicksARangeInOneEvent(boolean onTheBox) {
        Checklist<Integer> list = numbers(7);
        list.setItemEnabledProvider(number -> number != 4);
        show(list);
        box("2").click();
        var events = ask(() -> eventsOf(list));
        (onTheBox ? box("6") : page.getByText("6"))
                .click(new Locator.ClickOptions().setModifiers(List.of(KeyboardModifier.SHIFT)));
        expectScreen("-_xx_xx_");
        assertThat(events).extracting(event -> event.getValue()).containsExactly(Set.of(2, 3, 5, 6));
    }

    @Test
    void aRequiredErrorClearsByBoxLabelAndSpace() {
        Checklist<Integer> list = numbers(2);
        list.setRequired(true);
        show(list);
        for (Runnable tick :
                List.<Runnable>of(box("1")::click, page.getByText("2")::click, () -> box("1").press("Space"))) {
            server(() -> {
                list.clear();
                list.validate();
            });
            expect(error()).isVisible();
            tick.run();
            expect(error()).hasCount(0);
        }
    }

    @Test
    void aLongListInAScrollerDoesNotScrollThePage() {
        Scroller scroller = new Scroller(numbers(2000));
        scroller.setHeight("400px");
        show(scroller);
        box("1").press("End");
        expect(box("2000")).isInViewport();
        assertThat(page.evaluate("[document.documentElement, document.body].map(e => e.scrollHeight <= innerHeight)"))
                .isEqualTo(List.of(true, true));
    }

    @Test
    void keysMoveBetweenUsableRowsAndEnterTogglesOrSubmits() {
        Checklist<Integer> list = numbers(4);
        list.setItemEnabledProvider(number -> number != 2);
        Form form = new Form(list);
        AtomicInteger submits = new AtomicInteger();
        form.addSubmitListener(event -> submits.incrementAndGet());
        show(form);
        box("Select all").focus();
        keys("{Tab}{ArrowDown}{Enter}{End}{ArrowUp}{ArrowUp} {Home}");
        expect(box("Select all")).isFocused();
        expectScreen("-x_x_");
        server(() -> list.setToggleOnEnter(false));
        keys("{Enter}");
        expectScreen("-x_x_");
        assertThat(submits).hasValue(1);
    }

    @Test
    void descriptionsAndControlsReachAssistiveTechnology() {
        Checklist<Integer> list = numbers(2);
        list.setItemDescriptionGenerator(number -> "About " + number);
        list.setHelperText("Help");
        show(list);
        expect(role(AriaRole.GROUP, "Numbers")).isVisible();
        expect(box("1")).hasAccessibleDescription("About 1");
        expect(box("2")).hasAccessibleDescription("About 2 Help");
        expect(box("Select all"))
                .hasAttribute("aria-controls", box("1").getAttribute("id") + " " + box("2").getAttribute("id"));
        server(() -> list.setItems(IntStream.range(0, 101).boxed().toList()));
        assertThat(box("Select all").getAttribute("aria-controls")).isNull();
    }

    @Test
    void aToggleAndAServerChangeThatCrossBothTakeEffect() {
        Checklist<Integer> list = numbers(3);
        show(list);
        crossing(
                () -> {
                    list.select(3);
                    list.getListDataView().addItemBefore(0, 1);
                },
                box("1")::click);
        expectScreen("-_x_x");
        assertThat(ask(list::getValue)).containsExactly(1, 3);
    }

    @Test
    void aToggleThatMeetsARefreshWhichNoPushHasSentTakesEffect() {
        Checklist<Integer> list = numbers(2);
        show(list);
        ask(UI::getCurrent).accessSynchronously(() -> list.getListDataView().addItem(3));
        box("1").click();
        expectScreen("-x__");
        assertThat(ask(list::getValue)).containsExactly(1);
    }

    @Test
    void clicksCostSmallMessagesInALongListWithScatteredTicks() {
        Checklist<Integer> list = numbers(10_000);
        list.setValue(IntStream.range(1, 10_000)
                .filter(number -> number % 3 == 0)
                .boxed()
                .collect(Collectors.toSet()));
        list.setSelectAllPolicy(SelectAllPolicy.CYCLE);
        show(list);
        expect(page.locator(".fw-row")).hasCount(10_001);
        for (int row : new int[] {1, 0, 0, 0}) {
            Response response = page.waitForResponse(
                    sent -> sent.url().contains("uidl"), page.locator(".fw-box").nth(row)::click);
            assertThat(response.request().postData().length()).isLessThan(500);
            assertThat(response.body().length).isLessThan(500);
            idle();
        }
        assertThat(ask(list::getValue)).hasSize(3334);
    }
}
