package org.vaadin.addons.formwork.demo.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.time.LocalDate;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.HasCalendarPopup;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;

abstract class CalendarTestBase extends BrowserTest {
    static final LocalDate MARCH_5 = LocalDate.of(2026, 3, 5);

    final DateInput date = withButton(new DateInput("Date", MARCH_5));

    static <F extends HasCalendarPopup> F withButton(F field) {
        field.setCalendarButtonVisible(true);
        return field;
    }

    Locator popup() {
        return role(AriaRole.DIALOG, "Calendar");
    }

    Locator button(String name) {
        return role(AriaRole.BUTTON, name);
    }

    Locator cell(String iso) {
        return page.locator("[data-current] [data-date='" + iso + "']:visible");
    }

    void openCalendar() {
        button("Open calendar").first().click();
        expect(popup()).isVisible();
    }
}
