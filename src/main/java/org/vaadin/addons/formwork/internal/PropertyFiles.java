package org.vaadin.addons.formwork.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

public final class PropertyFiles {
    private PropertyFiles() {}

    /** Reads a file beside a class. One that does not exist is empty. */
    public static Map<String, String> read(Class<?> beside, String name) {
        Properties properties = new Properties();
        try (InputStream stream = beside.getResourceAsStream(name)) {
            if (stream != null) {
                properties.load(new InputStreamReader(stream, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties.stringPropertyNames().stream()
                .collect(Collectors.toUnmodifiableMap(key -> key, properties::getProperty));
    }
}
