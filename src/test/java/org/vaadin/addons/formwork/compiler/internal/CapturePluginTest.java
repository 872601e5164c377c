package org.vaadin.addons.formwork.compiler.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class CapturePluginTest {
    private static final String ON = "-Xplugin:Formwork";
    private static final String GIVEN = """
        import java.io.*; import java.time.*; import java.time.format.*; import java.util.*; import java.util.function.*; \
        import com.vaadin.flow.component.*; import com.vaadin.flow.component.html.*; \
        import com.vaadin.flow.function.*; import com.vaadin.flow.server.Command; \
        import org.vaadin.addons.formwork.bridge.*; \
        """;
    private static final String HELPERS = """
        static class Service { String name() { return ""; } }
        static class StoredService extends Service implements Serializable {}
        static Object keep(SerializableSupplier<?> supplier) { return supplier; }
        """;
    private static final String SAMPLE = GIVEN + "class Sample { " + HELPERS.replace('\n', ' ') + """
        static Object make(DateTimeFormatter format, List<StoredService> fine, Service[] services) {
            class Special extends Service {}
            var special = new Special();
            return keep(() -> List.of(format,
                fine, services,
                special));
        }}""";

    @TempDir
    Path classes;

    /** Real serialization is the judge: a case warns if and only if its object cannot be written, or says why not. */
    @TestFactory
    Stream<DynamicTest> warnsWhereSerializationFails() throws IOException {
        List<String> cases;
        try (var in = getClass().getResourceAsStream("/captures.txt")) {
            cases = Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^== "))
                    .skip(1)
                    .toList();
        }
        List<JavaFileObject> sources = IntStream.range(0, cases.size())
                .mapToObj(index -> source("Case" + index, asClass("Case" + index, cases.get(index))))
                .toList();
        var messages = compile(classes, sources, ON, "-Xmaxwarns", "1000");
        assertThat(messages).noneMatch(message -> message.getKind() == Diagnostic.Kind.ERROR);
        return IntStream.range(0, cases.size()).mapToObj(index -> {
            List<String> lines = cases.get(index).lines().toList();
            return dynamicTest(lines.getFirst(), () -> {
                List<String> expected = new ArrayList<>();
                for (int line = 0; line < lines.size(); line++) {
                    String[] marks = lines.get(line).split(" // ! ", -1);
                    for (int mark = 1; mark < marks.length; mark++) {
                        expected.add(line + 1 + " " + marks[mark]);
                    }
                }
                assertThat(messages.stream()
                                .filter(message -> sources.get(index).equals(message.getSource()))
                                .flatMap(CapturePluginTest::linesAndNames))
                        .containsExactlyInAnyOrderElementsOf(expected);
                assertThat(canBeWritten("Case" + index))
                        .isEqualTo(expected.isEmpty() && !lines.getFirst().startsWith("Silent though it fails"));
            });
        });
    }

    private static String asClass(String name, String text) {
        String body = text.substring(text.indexOf('\n'));
        return GIVEN + "public class " + name + " implements java.util.concurrent.Callable<Object> {"
                + " public Object call() throws Exception { return make(); } static Object make() throws Exception {"
                + body + "}" + HELPERS + "}";
    }

    private static Stream<String> linesAndNames(Diagnostic<?> message) {
        return Pattern.compile("'([^']+)' of type")
                .matcher(message.getMessage(Locale.ROOT))
                .results()
                .map(name -> message.getLineNumber() + " " + name.group(1));
    }

    private boolean canBeWritten(String name) throws Exception {
        try (var loader = new URLClassLoader(
                        new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
                var out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
            out.writeObject(
                    ((Callable<?>) loader.loadClass(name).getConstructor().newInstance()).call());
            return true;
        } catch (NotSerializableException e) {
            return false;
        }
    }

    @Test
    void namesTheVariableItsTypeAndWhatToDo() {
        assertThat(compileSample(ON))
                .hasSize(3)
                .startsWith(
                        "WARNING 4 [Formwork] This serializable lambda captures 'format' of type"
                                + " java.time.format.DateTimeFormatter, which is not Serializable. Look it up when needed,"
                                + " keep it in a static or transient field, or use a SerializerSignal.",
                        "WARNING 5 [Formwork] This serializable lambda captures 'services' of type Sample.Service[],"
                                + " whose Service elements are not Serializable. Look it up when needed,"
                                + " keep it in a static or transient field, or use a SerializerSignal.");
    }

    @Test
    void isSilentUnlessSwitchedOnAndChangesNoClass(@TempDir Path checked) throws IOException {
        assertThat(compileSample()).isEmpty();
        assertThat(compile(checked, List.of(source("Sample", SAMPLE)), ON)).isNotEmpty();
        assertThat(checked.toFile().list())
                .containsExactlyInAnyOrder(classes.toFile().list());
        assertThat(checked.resolve("Sample.class"))
                .hasBinaryContent(Files.readAllBytes(classes.resolve("Sample.class")));
    }

    @Test
    void anOptionTurnsWarningsIntoErrors() {
        assertThat(compileSample(ON + " error")).hasSize(3).allMatch(message -> message.startsWith("ERROR"));
    }

    @Test
    void anOptionAllowsTypesWithTheirSubtypesAndPackages() {
        assertThat(compileSample(ON + " allow=Sample.Service"))
                .singleElement()
                .asString()
                .contains("'format'");
        assertThat(compileSample(ON + " allow=java.*")).hasSize(2).noneMatch(message -> message.contains("'format'"));
        assertThat(compileSample(ON + " allow=java.time.*,Sample.Service error"))
                .isEmpty();
        assertThat(compileSample(ON + " allow=java.tim.* allow=Sample.Serv")).hasSize(3);
    }

    @Test
    void aBadOptionIsAnErrorThatNamesIt() {
        assertThat(compileSample(ON + " eror allow=").getFirst())
                .startsWith("ERROR")
                .contains("[eror, allow=]", "'error'");
    }

    @Test
    void codeThatDoesNotCompileGetsOnlyTheCompilersOwnErrors() {
        String broken = GIVEN + "class Broken extends Missing { Absent field; " + HELPERS + """
            Object make(Unknown unknown, List<Unknown> list) {
                keep(nowhere::name); keep(Nothing::new); nothing(() -> field); new Gone() { int x = y; };
                return keep(() -> List.of(unknown, list, field, missing(), new Gone(), this.lost));
            }}""";
        assertThat(compile(classes, List.of(source("Broken", broken)), ON, "--should-stop=ifError=FLOW"))
                .isNotEmpty()
                .noneMatch(message -> message.getMessage(Locale.ROOT).contains("[Formwork]"));
    }

    private List<String> compileSample(String... options) {
        return compile(classes, List.of(source("Sample", SAMPLE)), options).stream()
                .map(message ->
                        message.getKind() + " " + message.getLineNumber() + " " + message.getMessage(Locale.ROOT))
                .toList();
    }

    private static List<Diagnostic<? extends JavaFileObject>> compile(
            Path output, List<JavaFileObject> sources, String... options) {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", output.toString()));
        arguments.addAll(List.of(options));
        DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
        ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, messages, arguments, null, sources)
                .call();
        return messages.getDiagnostics();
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
