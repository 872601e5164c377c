package org.vaadin.addons.formwork;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every Java example in the README and the docs, as the body of a method in a browserless test. */
class DocExamplesTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^```java\\R(.*?)^```");
    private static final String IMPORTS = Stream.concat(
                    Stream.of("bridge", "check", "checkbox", "checklist", "date", "field", "form", "testing")
                            .map(name -> "org.vaadin.addons.formwork." + name + ".*"),
                    Stream.of(
                            "java.time.*",
                            "java.util.*",
                            "java.net.URI",
                            "java.io.Serializable",
                            "com.vaadin.flow.component.dependency.StyleSheet",
                            "tools.jackson.core.type.TypeReference",
                            "jakarta.servlet.http.HttpServletRequest",
                            "org.junit.jupiter.api.Test",
                            "com.vaadin.browserless.*",
                            "com.vaadin.flow.component.Component",
                            "com.vaadin.flow.component.Tag",
                            "com.vaadin.flow.component.UI",
                            "com.vaadin.flow.component.button.Button",
                            "com.vaadin.flow.component.dependency.JsModule",
                            "com.vaadin.flow.component.html.Div",
                            "com.vaadin.flow.component.html.Span",
                            "com.vaadin.flow.component.icon.VaadinIcon",
                            "com.vaadin.flow.component.notification.Notification",
                            "com.vaadin.flow.component.orderedlayout.VerticalLayout",
                            "com.vaadin.flow.component.select.Select",
                            "com.vaadin.flow.data.binder.Binder",
                            "com.vaadin.flow.signals.Signal",
                            "com.vaadin.flow.signals.local.ValueSignal"))
            .map(name -> "import " + name + ";")
            .collect(Collectors.joining());

    /** What the examples take for granted. */
    private static final String GIVEN = """
        static class Order { LocalDate getDelivery() { return null; } void setDelivery(LocalDate day) {} }
        Order order; java.util.concurrent.CompletableFuture<Boolean> saveInBackground(FormValues values) { return null; }
        record DelegatingSecurityContextExecutor(java.util.concurrent.Executor inner) implements java.util.concurrent.Executor { public void execute(Runnable task) {} }
        record Invoice(long number) {}
        record Permission(long id, String name, List<String> path) {}
        interface Cities { List<String> in(String country); }
        Div view; Binder<Order> binder; HttpServletRequest request; List<Permission> permissions; Cities cities; String csrfToken;
        void add(Component... components) {}
        """;

    @Test
    void everyExampleCompiles(@TempDir Path classes) throws IOException {
        List<JavaFileObject> sources = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(path -> path.toString().endsWith(".md")))
                    .toList()) {
                for (MatchResult example :
                        EXAMPLE.matcher(Files.readString(page)).results().toList()) {
                    String name = page.getFileName().toString().replaceAll("\\W", "_") + sources.size();
                    sources.add(source(
                            name,
                            IMPORTS + "class " + name + " extends BrowserlessTest {" + GIVEN + "void run() {\n"
                                    + example.group(1) + "}}"));
                }
            }
        }
        DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
        boolean compiled = ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, problems, List.of("-proc:none", "-d", classes.toString()), null, sources)
                .call();
        assertThat(sources).hasSizeGreaterThan(10);
        assertThat(compiled).as("%s", problems.getDiagnostics()).isTrue();
    }

    private static JavaFileObject source(String name, String text) {
        return new SimpleJavaFileObject(URI.create("string:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }
}
