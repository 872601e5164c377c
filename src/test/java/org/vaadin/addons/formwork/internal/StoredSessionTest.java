package org.vaadin.addons.formwork.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.html.Div;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.formwork.UiTest;
import org.vaadin.addons.formwork.bridge.Resource;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.bridge.SerializerSignal;
import org.vaadin.addons.formwork.bridge.SyncedState;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.form.Form;

class StoredSessionTest {

    /** Java names these by position, so another build would bind a stored one to other code without a word. */
    @Test
    void noClassOfOursHasASerializableLambdaOrIsAnonymousAndSerializable() throws Exception {
        Path root = Path.of(BuildStamp.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<Class<?>> types = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                String name = root.relativize(file).toString().replace(File.separatorChar, '.');
                types.add(Class.forName(
                        name.substring(0, name.length() - ".class".length()),
                        false,
                        getClass().getClassLoader()));
            }
        }
        assertThat(types).contains(Form.class);
        assertThat(types.stream().filter(StoredSessionTest::isNamedByPosition)).isEmpty();
        assertThat(isNamedByPosition(StoredSessionTest.class))
                .as("the lambda in this class")
                .isTrue();
    }

    private static boolean isNamedByPosition(Class<?> type) {
        boolean unnamed = (type.isAnonymousClass() || type.isLocalClass()) && !Enum.class.isAssignableFrom(type);
        return (unnamed && Serializable.class.isAssignableFrom(type))
                || Arrays.stream(type.getDeclaredMethods())
                        .anyMatch(method -> method.getName().equals("$deserializeLambda$"));
    }

    static Stream<Object> roots() {
        return Stream.of(
                new Checkbox(),
                new DateInput(),
                new Form(),
                SyncedState.oneWay(new Div(), "text", Serializer.of(String.class), ""),
                SerializerSignal.builder((String text) -> text).build(),
                Resource.of(new Div(), () -> ""));
    }

    @ParameterizedTest
    @MethodSource("roots")
    void anotherBuildRefusesTheSession(Object root) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object object) {
                return object instanceof BuildStamp ? new BuildStamp("older") : object;
            }
        }) {
            out.writeObject(root);
        }
        assertThatThrownBy(() -> new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .hasMessageContainingAll("another build of Formwork (older", "Start a new session");
        assertThat(UiTest.restored(root)).isInstanceOf(root.getClass());
    }
}
