package org.vaadin.addons.formwork.demo.speech;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.demo.stage.Browsers;
import org.vaadin.addons.formwork.demo.stage.Stage;

/** Tests of what Orca says. They wait for silences, so only ./run speech runs them. */
@Tag(BrowserTest.FIREFOX)
abstract class Listening extends BrowserTest {
    private static Desktop desktop;

    @BeforeAll
    static void startDesktop() throws IOException {
        if (desktop == null) {
            desktop = new Desktop();
            Browsers.openOn(desktop.environment());
        }
    }

    /** Shows each component on a line, with the focus on a button before them. */
    void present(Component... components) {
        // Orca remembers things about elements that are gone, until a page loads.
        show();
        page.reload();
        awaitScript(page, "!!document.querySelector('main') && " + Stage.IDLE);
        desktop.settle();
        desktop.clickPage();
        NativeButton start = new NativeButton("Start");
        start.setId("start");
        show(Stream.concat(Stream.of(start), Stream.of(components))
                .map(Div::new)
                .toArray(Component[]::new));
        // Keys that reached the browser's own bars would spoil every later test.
        page.evaluate("""
            addEventListener('keydown', event => {
              if (event.key === 'Tab' && event.target.id === (event.shiftKey ? 'start' : 'elsewhere')) event.preventDefault();
            })""");
        focus("#start");
    }

    List<String> namesOfBoxes() throws IOException {
        return desktop.namesOfBoxes();
    }

    void focus(String selector) {
        page.locator(selector).focus();
        desktop.settle();
    }

    /** Presses keys, by their X names, and returns what is heard after the last. */
    String hear(String keys) {
        return hear(keys, 12);
    }

    String hear(String keys, int millisApart) {
        desktop.press(millisApart, keys.split(" "));
        idle();
        String heard = desktop.listen();
        System.out.printf("%-14s %s%n", keys, heard);
        return heard;
    }
}
