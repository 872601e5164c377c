package org.vaadin.addons.formwork.demo.cluster;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.server.communication.PushConnection;
import com.vaadin.flow.shared.communication.PushMode;
import com.vaadin.flow.shared.ui.Transport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Principal;
import java.time.LocalDate;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.vaadin.addons.formwork.bridge.Resource;
import org.vaadin.addons.formwork.checklist.Checklist;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.form.Form;

/** Runs on the nodes, and tells on the screen or in the node's output what the server has. */
@Route("failover")
@AnonymousAllowed
public class FailoverView extends Main implements BeforeEnterObserver {
    private static final String NODE = System.getProperty("node");

    private final Checklist<String> list = new Checklist<>("Rows");
    private final Paragraph status = new Paragraph();
    private int edits;
    private Object held;

    public FailoverView() {
        list.setName("row");
        list.addValueChangeListener(event -> {
            edits++;
            System.out.println("Edit " + edits);
            if (event.getValue().contains("Row 9")) {
                awaitFile("edit-" + NODE);
            }
        });
        DateInput date = new DateInput("Day");
        date.setName("day");
        date.setFormat("dd.MM.yyyy");
        NativeButton send = new NativeButton("Send");
        Form form = new Form(list, date, send);
        form.addSubmitButton(send);
        form.addSubmitListener(event -> {
            Principal user = VaadinRequest.getCurrent().getUserPrincipal();
            Node node = VaadinService.getCurrent().getInstantiator().getOrCreate(Node.class);
            status.setText("%s saved %s %s after %d edits%s"
                    .formatted(
                            node.name(),
                            event.getValues().getAll("row", String.class),
                            date.getOptionalValue().map(LocalDate::toString).orElse("undated"),
                            edits,
                            user == null ? "" : " for " + user.getName()));
        });
        status.setId("status");
        add(form, status);
        addDetachListener(event -> System.out.println("Detached after " + edits + " edits"));

        addButton("Load", this::load);
        addButton("Hold a thread", () -> held = held == null ? new Thread() : null);
        addButton("Expire soon", () -> VaadinSession.getCurrent().getSession().setMaxInactiveInterval(2));
        addButton("Renew", () -> VaadinService.reinitializeSession(VaadinRequest.getCurrent()));
        addButton("End", () -> VaadinSession.getCurrent().getSession().invalidate());
        for (Transport transport : Transport.values()) {
            addButton(transport.name(), () -> pushATick(transport));
        }
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        int rows = Integer.parseInt(event.getLocation()
                .getQueryParameters()
                .getSingleParameter("rows")
                .orElse("10"));
        list.setItems(IntStream.range(0, rows).mapToObj(row -> "Row " + row).toList());
    }

    private void addButton(String text, Command action) {
        add(new NativeButton(text, event -> action.execute()));
    }

    private void load() {
        Resource<String> resource = Resource.of(this, () -> {
            System.out.println("Work started");
            awaitFile("work");
            return "Loaded by " + NODE;
        });
        Paragraph result = new Paragraph();
        result.bindText(resource.map(state -> state.loading() ? "Loading" : state.value()));
        add(result);
    }

    private void pushATick(Transport transport) {
        UI ui = UI.getCurrent();
        ui.getPushConfiguration().setTransport(transport);
        ui.getPushConfiguration().setPushMode(PushMode.AUTOMATIC);
        PushConnection connection = ui.getInternals().getPushConnection();
        Thread.startVirtualThread(() -> {
            await(() -> {
                AtomicBoolean connected = new AtomicBoolean();
                ui.accessSynchronously(() -> connected.set(connection.isConnected()));
                return connected.get();
            });
            System.out.println("Connected");
            awaitFile("work");
            ui.accessSynchronously(() -> list.select("Row 4"));
        });
    }

    /** The test lets a node go on by making a file. */
    private static void awaitFile(String name) {
        await(() -> Files.exists(Path.of(System.getProperty("gates"), name)));
    }

    private static void await(BooleanSupplier condition) {
        try {
            while (!condition.getAsBoolean()) {
                TimeUnit.MILLISECONDS.sleep(20);
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A bean that cannot be serialized, and is looked up where it is used, as docs/cluster.md advises. */
    record Node(String name) {}

    @Configuration
    @Profile("cluster")
    static class Beans {
        @Bean
        Node node() {
            return new Node(NODE);
        }

        @Bean
        @Order(0)
        SecurityFilterChain loginSecurity(HttpSecurity http) {
            return http.securityMatcher("/login", "/logout")
                    .csrf(csrf -> csrf.disable())
                    .userDetailsService(new InMemoryUserDetailsManager(
                            User.withUsername("ada").password("{noop}test").build()))
                    .formLogin(login -> login.successHandler((request, response, user) -> response.setStatus(204)))
                    .logout(logout -> logout.logoutSuccessHandler((request, response, user) -> response.setStatus(204)))
                    .build();
        }
    }
}
