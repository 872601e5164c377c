package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.selection.MultiSelect;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;
import tools.jackson.databind.JsonNode;

/** The fields that a form has named, and the texts that it submits for them. */
final class FieldNames implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Serializer<JsonNode> NODES =
            Serializer.of(JsonNode.class).withoutModules();

    private record Naming(String name, @Nullable Serializer<Object> serializer, boolean perItem)
            implements Serializable {}

    // Lists, as a hash table would be filled before a restored field is whole.
    private final List<HasValue<?, ?>> fields = new ArrayList<>();
    private final List<Naming> namings = new ArrayList<>();

    @SuppressWarnings("unchecked")
    void set(HasValue<?, ?> field, @Nullable String name, @Nullable Serializer<?> serializer, boolean perItem) {
        int index = fields.indexOf(Objects.requireNonNull(field));
        if (index >= 0) {
            fields.remove(index);
            namings.remove(index);
        }
        if (name != null && !name.isEmpty()) {
            fields.add(field);
            namings.add(new Naming(name, (Serializer<Object>) serializer, perItem));
        }
    }

    List<HasValue<?, ?>> fields() {
        return fields;
    }

    Optional<String> nameOf(HasValue<?, ?> field) {
        int index = fields.indexOf(field);
        return index < 0 ? Optional.empty() : Optional.of(namings.get(index).name());
    }

    Map<String, List<String>> valuesOf(HasValue<?, ?> field) {
        Naming naming = namings.get(fields.indexOf(field));
        return Map.of(naming.name(), textsOf(field, naming));
    }

    private static List<String> textsOf(HasValue<?, ?> field, Naming naming) {
        Object value = field.getValue();
        Serializer<Object> serializer = naming.serializer();
        if (serializer == null && Boolean.FALSE.equals(field.getEmptyValue())) {
            return Boolean.TRUE.equals(value) ? List.of("on") : List.of();
        }
        if (!(value instanceof Collection<?> items)) {
            return value == null && field instanceof MultiSelect ? List.of() : List.of(textOf(value, field, naming));
        }
        if (serializer == null || naming.perItem()) {
            return items.stream().map(item -> textOf(item, field, naming)).toList();
        }
        JsonNode json = serializer.serialize(value);
        return json.isArray()
                ? json.valueStream().map(NODES::toFormText).toList()
                : List.of(serializer.toFormText(value));
    }

    private static String textOf(@Nullable Object value, HasValue<?, ?> field, Naming naming) {
        if (naming.serializer() != null) {
            return naming.serializer().toFormText(value);
        }
        return value == null
                ? ""
                : PlainValues.textOf(value)
                        .orElseThrow(() -> new IllegalStateException("A Form cannot tell what to submit for the "
                                + value.getClass().getName() + " in the "
                                + field.getClass().getSimpleName() + " named \"" + naming.name()
                                + "\". Give setFieldName a Serializer."));
    }
}
