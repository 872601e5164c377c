package org.vaadin.addons.formwork.form;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.bridge.SerializerException;
import org.vaadin.addons.formwork.bridge.internal.Excerpt;

/** The values that a form submitted, decoded on demand. It needs no UI, so it also serves a servlet or controller. */
public final class FormValues implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Map<String, List<String>> texts = new LinkedHashMap<>();

    private FormValues() {}

    /** Wraps a servlet's {@code request.getParameterMap()}. */
    public static FormValues of(Map<String, String[]> parameters) {
        FormValues values = new FormValues();
        parameters.forEach((name, texts) -> values.put(name, Arrays.asList(texts)));
        return values;
    }

    /** Wraps a map of lists, such as Spring's {@code MultiValueMap} or Vaadin's query parameters. */
    public static FormValues ofLists(Map<String, List<String>> parameters) {
        FormValues values = new FormValues();
        parameters.forEach(values::put);
        return values;
    }

    private void put(String name, List<String> values) {
        if (!values.isEmpty()) {
            texts.put(name, List.copyOf(values));
        }
    }

    /** The names that have a value. */
    public Set<String> getNames() {
        return Collections.unmodifiableSet(texts.keySet());
    }

    /** Whether anything was submitted under a name. For a checkbox, that is whether it was ticked. */
    public boolean has(String name) {
        return texts.containsKey(name);
    }

    /**
     * The one value under a name, or null if there is none. An empty text is null too, except as a String. As a {@code Boolean}, {@code on} is true
     * and none is false, since that is how a checkbox submits.
     *
     * @throws FormValueException if the text is not a value of this type, or there are several
     */
    @SuppressWarnings("unchecked")
    public <T> @Nullable T get(String name, Class<T> type) {
        if (type == Boolean.class || type == boolean.class) {
            if (!has(name) || getTexts(name).equals(List.of("on"))) {
                return (T) Boolean.valueOf(has(name));
            }
        }
        return finite(name, get(name, Serializer.of(type)));
    }

    /**
     * The one value under a name, or null if there is none.
     *
     * @throws FormValueException if the serializer cannot read the text, or there are several
     */
    public <T> @Nullable T get(String name, Serializer<T> serializer) {
        List<String> found = getTexts(name);
        if (found.size() > 1) {
            throw new FormValueException(name, "Expected one value, but found " + found.size() + ".", null);
        }
        return found.isEmpty() ? null : decode(name, found.getFirst(), serializer);
    }

    /**
     * All the values under a name, in order. An empty text gives a null element, unless the type is {@code String}.
     *
     * @throws FormValueException if a text is not a value of this type
     */
    public <T> List<@Nullable T> getAll(String name, Class<T> type) {
        List<@Nullable T> values = getAll(name, Serializer.of(type));
        values.forEach(value -> finite(name, value));
        return values;
    }

    /**
     * All the values under a name, in order.
     *
     * @throws FormValueException if the serializer cannot read a text
     */
    public <T> List<@Nullable T> getAll(String name, Serializer<T> serializer) {
        List<@Nullable T> values = new ArrayList<>();
        getTexts(name).forEach(text -> values.add(decode(name, text, serializer)));
        return Collections.unmodifiableList(values);
    }

    /** The texts under a name as they were submitted, in order. */
    public List<String> getTexts(String name) {
        return texts.getOrDefault(Objects.requireNonNull(name), List.of());
    }

    /** A serializer writes NaN and so reads it, but no input sends it, and it would pass every check of a range. */
    private static <T> @Nullable T finite(String name, @Nullable T value) {
        if ((value instanceof Double || value instanceof Float) && !Double.isFinite(((Number) value).doubleValue())) {
            throw new FormValueException(name, "\"" + value + "\" is not a number.", null);
        }
        return value;
    }

    private static <T> @Nullable T decode(String name, String text, Serializer<T> serializer) {
        try {
            return serializer.fromFormText(text);
        } catch (SerializerException e) {
            throw new FormValueException(name, String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    public String toString() {
        return Excerpt.of(texts.toString(), 1000);
    }
}
