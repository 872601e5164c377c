package org.vaadin.addons.formwork;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Imports run one way, so that a change stays where it is made. */
class ImportsTest {
    /** Each may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "compiler", "internal", "bridge", "check", "field", "form", "checkbox", "checklist", "date", "testing");

    private static final Path JAVA = Path.of("src/main/java/org/vaadin/addons/formwork");
    private static final Path TYPESCRIPT = Path.of("src/main/resources/META-INF/frontend/formwork");

    /** Each match of a pattern, as the file and the pattern's first group. */
    private static List<Map.Entry<Path, String>> find(Path root, String pattern) throws IOException {
        List<Map.Entry<Path, String>> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Pattern.compile(pattern)
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(match -> found.add(Map.entry(root.relativize(file), match.group(1))));
            }
        }
        assertThat(found).isNotEmpty();
        return found;
    }

    private static int layer(String name) {
        assertThat(LAYERS).contains(name);
        return LAYERS.indexOf(name);
    }

    @Test
    void noPackageUsesOneAboveIt() throws IOException {
        List<Map.Entry<Path, String>> uses =
                new ArrayList<>(find(JAVA, "org\\.vaadin\\.addons\\.formwork\\.(\\w+)\\."));
        for (var use : find(TYPESCRIPT, "'(\\.\\./[^']+\\.(?:js|css))'")) {
            uses.add(Map.entry(
                    use.getKey(),
                    use.getKey()
                            .resolveSibling(use.getValue())
                            .normalize()
                            .getName(0)
                            .toString()));
        }
        assertThat(uses)
                .filteredOn(use ->
                        layer(use.getValue()) > layer(use.getKey().getName(0).toString()))
                .isEmpty();
    }

    @Test
    void oneClassReachesFlowsInternals() throws IOException {
        assertThat(find(JAVA, "(getInternals\\(|getNode\\(|com\\.vaadin\\.[\\w.]*\\.(?:internal|impl)\\.)"))
                .extracting(use -> use.getKey().getFileName().toString())
                .containsOnly("FlowInternals.java");
    }
}
