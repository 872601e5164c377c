package org.vaadin.addons.formwork.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.AriaRole;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.demo.stage.BrowserTest;
import org.vaadin.addons.formwork.demo.stage.Program;
import org.vaadin.addons.formwork.form.Form;

class DevelopmentModeIT extends BrowserTest {

    @Route("development")
    @AnonymousAllowed
    public static class Order extends Main {
        public Order() {
            Checkbox terms = new Checkbox("Terms");
            Checklist<String> toppings = new Checklist<>("Toppings", "Olives", "Basil");
            DateInput day = new DateInput("Day");
            day.setCalendarButtonVisible(true);
            Button send = new Button("Send");
            Form form = new Form(terms, toppings, day, send);
            form.addSubmitButton(send);
            form.addSubmitListener(event -> {
                boolean production =
                        VaadinService.getCurrent().getDeploymentConfiguration().isProductionMode();
                add(new Paragraph("%s %s %s in production: %s"
                        .formatted(terms.getValue(), toppings.getValue(), day.getValue(), production)));
            });
            add(form);
        }
    }

    @Test
    void theFieldsWorkWithoutAFrontendBuild(@TempDir Path project) throws IOException {
        Files.writeString(project.resolve("pom.xml"), "<project/>");
        try (Program server = Program.demo(List.of(
                "-Dvaadin.productionMode=false",
                "-Dvaadin.project.basedir=" + project,
                "-Dvaadin.devmode.usageStatistics.enabled=false"))) {
            open(new Browser.NewContextOptions(), "http://127.0.0.1:" + server.port() + "/development");
            box("Terms").click();
            box("Basil").click();
            segment(0).click();
            keys("352026{Alt+ArrowDown}");
            expect(page.locator("[role=gridcell][data-date='2026-03-05']")).isFocused();
            keys("{ArrowRight}{Enter}");
            role(AriaRole.BUTTON, "Send").click();
            expect(page.locator("main > p")).hasText("true [Basil] 2026-03-06 in production: false");
            assertThat(project.resolve("node_modules")).doesNotExist();
            assertThat(project.resolve("target/dev-bundle")).doesNotExist();
        }
    }
}
