package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.form.Form;

/** A page whose scripts send what our elements never would. */
class TamperingIT extends BrowserTest {

    @Test
    void forgedEditsAreRefusedTheSessionLivesAndTheLogIsNotFlooded() {
        open("stage");
        Checkbox box = new Checkbox("Box");
        Checklist<String> list = new Checklist<>("", "Replaced");
        DateInput date = new DateInput("", LocalDate.of(2026, 3, 5));
        show(new Form(box, list, date));
        server(() -> {
            list.setItems("Off", "On");
            list.setItemEnabledProvider("On"::equals);
        });
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        log.start();
        root.addAppender(log);
        page.evaluate("""
            () => {
              const click = keys => JSON.stringify({ keys, to: true, parent: false });
              const small = [click([0, 1]), click([1, 1]), click([99, 2e9]), click([-5, 9]), '"MIXED"', '1', '{}', 'null', '[', '{"__proto__":{}}',
                '{"phase":"LEFT","entries":[{"day":"100"}]}', '['.repeat(10000)];
              const messages = [...Array(20).fill(small).flat(), JSON.stringify('x'.repeat(2_500_000))];
              for (const field of document.querySelectorAll('[data-fw-field]')) {
                messages.forEach((json, n) => field.dispatchEvent(new CustomEvent('fw-sync:value', { detail: `${n + 1}:${json}` })));
                field.dispatchEvent(new CustomEvent('fw-sync:value', { detail: { nodeId: 1 } }));
              }
            }""");
        assertThat(ask(() -> box.getValue() + " " + list.getValue() + " " + date.getValue()))
                .isEqualTo("false [] 2026-03-05");
        root.detachAppender(log);
        expectScreen("____3|5|2026|");
        assertThat(log.list).as("one warning for each field").hasSize(3);
        box("On").click();
        assertThat(ask(list::getValue)).containsExactly("On");
    }

    @Test
    void forgedFormValuesGetAClientError() {
        open("forms");
        for (String text :
                List.of("2026-02-30", "20260305", "[".repeat(50_000), "<img src=x>", "9".repeat(1_000_000))) {
            Object answer = page.evaluate("""
                async text => {
                  const body = new URLSearchParams(new FormData(document.querySelector('form')));
                  body.set('delivery', text);
                  const response = await fetch('orders', { method: 'POST', body });
                  return `${response.status} ${response.headers.get('content-type')} ${await response.text()}`;
                }""", text);
            assertThat((String) answer)
                    .startsWith("400 text/plain")
                    .contains("\"delivery\"")
                    .hasSizeLessThan(700);
        }
    }
}
