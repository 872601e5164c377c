package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.shared.communication.PushMode;
import java.math.BigDecimal;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.formwork.bridge.Resource;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.bridge.SyncedState;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.demo.stage.Network;

/** The bridge as a user's own component would use it. */
class BridgeIT extends BrowserTest {
    record Account(long id, BigDecimal balance, int nodeId, String note) {}

    /** Stands for any element: the test gives it its behaviour. */
    @com.vaadin.flow.component.Tag("test-account")
    static class AccountElement extends Component {
        final SyncedState<Account> account = SyncedState.twoWay(
                this,
                "account",
                Serializer.of(Account.class),
                new Account(9007199254740993L, new BigDecimal("0.10000000000000000001"), 1, ""));
    }

    @Test
    void aLitElementDefinedLateKeepsEveryDigitAndTakesBackARefusedEdit() {
        open("stage");
        AccountElement element = new AccountElement();
        element.account.setValidator(account -> !account.note().equals("bad"));
        show(element, new TextField());
        page.evaluate("""
            async () => {
              const { SyncedState } = await import('./VAADIN/static/formwork/bridge.nocache.js');
              // Vaadin's elements are Lit elements, so Lit is at the bottom of their prototype chain.
              let Lit = await customElements.whenDefined('vaadin-text-field');
              while (!Object.hasOwn(Lit, '_$litElement$')) Lit = Object.getPrototypeOf(Lit);
              customElements.define('test-account', class extends Lit {
                state = new SyncedState(this, 'account', { initial: null });
                render() { return Object.values(this.state.value).join(' '); }
              });
            }""");
        Locator shown = page.locator("test-account");
        expect(shown).hasText("9007199254740993 0.10000000000000000001 1");
        shown.evaluate("e => e.state.value = { ...e.state.value, id: BigInt(e.state.value.id) + 2n, note: 'good' }");
        assertThat(ask(element.account::peek))
                .isEqualTo(new Account(9007199254740995L, new BigDecimal("0.10000000000000000001"), 1, "good"));
        shown.evaluate("e => e.state.value = { ...e.state.value, note: 'bad' }");
        idle();
        expect(shown).containsText("good");
        crossing(
                () -> element.account.set(new Account(1, BigDecimal.ONE, 1, "server")),
                () -> shown.evaluate("e => e.state.value = { ...e.state.value, note: 'browser' }"));
        expect(shown).containsText("browser");
        assertThat(ask(element.account::peek).note()).isEqualTo("browser");
    }

    @ParameterizedTest
    @CsvSource({"DISABLED, false", "DISABLED, true", "MANUAL, false", "AUTOMATIC, false"})
    void aResourcesResultArrivesWithAndWithoutPush(PushMode mode, boolean behindADialog) {
        open("stage");
        CompletableFuture<String> work = new CompletableFuture<>();
        Span status = new Span();
        show(status);
        server(() -> {
            UI.getCurrent().getPushConfiguration().setPushMode(mode);
            new Dialog().setOpened(behindADialog);
            status.bindText(Resource.of(status, work::get).map(state -> state.loading() ? "Loading" : state.value()));
        });
        expect(page.getByText("Loading")).isVisible();
        if (mode == PushMode.AUTOMATIC) {
            UI ui = ask(UI::getCurrent);
            page.waitForCondition(() -> ui.getInternals().getPushConnection().isConnected());
            // Leaves push as the only way.
            Network.hold();
        }
        work.complete("Done");
        expect(page.getByText("Done")).isVisible();
        Network.release();
        assertThat(ask(() -> UI.getCurrent().getPollInterval())).isEqualTo(-1);
    }
}
