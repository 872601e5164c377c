package org.vaadin.addons.formwork;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaadin.addons.formwork.form.Form;

/** Compares the public API with that of the last release, which it builds from git's history. */
class ReleasedApiTest {
    private static final String RELEASE = "4dd84c6";
    private static final Pattern HIDDEN = Pattern.compile("@hidden\\s*\\*/[^(;]*?(\\w+)\\(");

    @TempDir
    static Path folder;

    private static final List<String> sources = new ArrayList<>();
    private static final Set<String> hidden = new HashSet<>();
    private static Path released;
    private static Path current;

    @BeforeAll
    static void buildBoth() throws Exception {
        Process git = new ProcessBuilder("git", "archive", "--format=zip", RELEASE + ":src/main/java").start();
        try (ZipInputStream zip = new ZipInputStream(git.getInputStream())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().endsWith(".java")) {
                    addSource(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        assertThat(sources)
                .as("The sources of %s, which a shallow clone lacks", RELEASE)
                .isNotEmpty();
        Path classes = folder.resolve("classes");
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-nowarn",
                "--release",
                "21",
                "-encoding",
                "UTF-8",
                "-cp",
                libraries(),
                "-d",
                classes.toString()));
        arguments.addAll(sources);
        run("javac", arguments.toArray(String[]::new));
        released = jar(classes, "released.jar");
        current = jar(
                Path.of(Form.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()),
                "current.jar");
    }

    private static void addSource(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        sources.add(Files.writeString(file, text).toString());
        String type = name.replace(".java", "").replace('/', '.');
        HIDDEN.matcher(text).results().forEach(match -> hidden.add(type + "#" + match.group(1)));
    }

    private static String libraries() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static Path jar(Path classes, String name) {
        Path jar = folder.resolve(name);
        run("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), "org");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private static List<String> breaks(Path before, Path after) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.getClassPathEntries().addAll(List.of(libraries().split(File.pathSeparator)));
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(before.toFile(), "before"), new JApiCmpArchive(after.toFile(), "after"))) {
            String name = type.getFullyQualifiedName();
            if (!name.contains(".internal.")
                    && type.getOldClass()
                            .filter(old -> isPublic(old.getModifiers()))
                            .isPresent()) {
                addBreaks(name, type, breaks);
                addBreaks(name, type.getSuperclass(), breaks);
                type.getInterfaces().forEach(parent -> addBreaks(name, parent, breaks));
                type.getFields().forEach(field -> addBreaks(name + "#" + field.getName(), field, breaks));
                type.getMethods().stream()
                        .filter(method -> method.getOldMethod()
                                .map(old -> isPublic(old.getModifiers()))
                                .orElse(true))
                        .forEach(method -> addBreaks(name + "#" + method.getName(), method, breaks));
                type.getConstructors().stream()
                        .filter(constructor -> constructor
                                .getOldConstructor()
                                .filter(old -> isPublic(old.getModifiers()))
                                .isPresent())
                        .forEach(constructor -> addBreaks(name + "#" + constructor.getName(), constructor, breaks));
            }
        }
        return breaks;
    }

    private static boolean isPublic(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static void addBreaks(String place, JApiCompatibility member, List<String> breaks) {
        member.getCompatibilityChanges().stream()
                .filter(change ->
                        !(change.isBinaryCompatible() && change.isSourceCompatible()) && !hidden.contains(place))
                // Said also of a class that has the method by inheritance. An interface of ours reports its own.
                .filter(change ->
                        change.getType() != JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE)
                // The superclass reports that itself, by the method's name, which tells whether it was hidden.
                .filter(change -> change.getType() != JApiCompatibilityChangeType.METHOD_REMOVED_IN_SUPERCLASS)
                .forEach(change -> breaks.add(place + " " + change.getType()));
    }

    @Test
    void nothingPublicIsBroken() {
        assertThat(breaks(released, current)).isEmpty();
    }

    @Test
    void goingBackWouldBeABreak() {
        assertThat(breaks(current, released))
                .contains("org.vaadin.addons.formwork.form.Form#setFieldName METHOD_REMOVED");
    }
}
