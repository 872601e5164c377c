package org.vaadin.addons.formwork.check;

import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dependency.JsModule;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the browser modules that a class names, and the files that they import. Packages and URLs are not its own. */
final class ModuleSources {
    private static final Pattern IMPORT = Pattern.compile("(?:from|import)\\s*\\(?\\s*['\"](\\.{1,2}/[^'\"?]+)['\"]");
    private static final List<String> SERVED = List.of("META-INF/resources/", "static/", "public/", "src/main/webapp/");
    private static final List<String> BUNDLED =
            List.of("META-INF/frontend/", "META-INF/resources/frontend/", "src/main/frontend/", "frontend/");

    private ModuleSources() {}

    static boolean isVaadins(Class<?> type) {
        return type.getName().startsWith("com.vaadin.flow.");
    }

    /** The text of each file, by its path. */
    static Map<String, String> of(Class<?> component) {
        Map<String, String> sources = new LinkedHashMap<>();
        for (Class<?> type = component; type != null && !isVaadins(type); type = type.getSuperclass()) {
            Stream.concat(
                            Arrays.stream(type.getDeclaredAnnotationsByType(JsModule.class))
                                    .map(JsModule::value),
                            Arrays.stream(type.getDeclaredAnnotationsByType(JavaScript.class))
                                    .map(JavaScript::value))
                    .forEach(url -> {
                        String path = url.replaceFirst("^(context://|Frontend/|/(?!/))", "")
                                .replaceFirst("\\?.*", "");
                        if (!path.contains(":")) {
                            add(
                                    component,
                                    url.startsWith("context://") || url.startsWith("/") ? SERVED : BUNDLED,
                                    Path.of(path),
                                    sources);
                        }
                    });
        }
        return sources;
    }

    private static void add(Class<?> component, List<String> roots, Path path, Map<String, String> sources) {
        String name = path.normalize().toString().replace('\\', '/');
        String stem = name.replaceFirst("\\.js$", "");
        for (String candidate : List.of(name, stem + ".ts", stem + ".tsx", stem + ".js")) {
            for (String root : roots) {
                String text = read(component, root + candidate);
                if (text != null) {
                    if (sources.putIfAbsent(candidate, text) == null) {
                        IMPORT.matcher(text)
                                .results()
                                .forEach(match -> add(component, roots, path.resolveSibling(match.group(1)), sources));
                    }
                    return;
                }
            }
        }
    }

    private static @Nullable String read(Class<?> component, String name) {
        try (InputStream resource = component.getResourceAsStream("/" + name)) {
            if (resource != null) {
                return new String(resource.readAllBytes(), StandardCharsets.UTF_8);
            }
            return Files.isRegularFile(Path.of(name)) ? Files.readString(Path.of(name)) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
