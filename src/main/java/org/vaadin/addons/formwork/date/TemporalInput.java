package org.vaadin.addons.formwork.date;

import java.time.temporal.Temporal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A segmented field with one entry. A form submits its value as ISO text, and an empty text while it has none.
 *
 * @param <C> the field's own type
 * @param <V> the type of its value
 */
public abstract class TemporalInput<C extends TemporalInput<C, V>, V extends Temporal>
        extends SegmentedField<C, @Nullable V, V> {
    private static final long serialVersionUID = 1L;

    TemporalInput(Kind kind) {
        super(kind, null, 1);
    }

    /**
     * Composes the field of segments and separators, in place of a format.
     *
     * @throws IllegalArgumentException if a segment is missing, doubled, or not one that this field can show
     */
    public void setSegments(FormatPart... parts) {
        compose(List.of(parts));
    }

    /**
     * Sets the value from ISO text, such as {@code 2026-03-05}. Null or an empty text empties the field.
     *
     * @throws IllegalArgumentException if the text is malformed, or its year is outside 1 to 9999
     */
    public void setIsoValue(@Nullable String text) {
        setValue(
                text == null || text.isEmpty() ? null : narrow(composition.kind.widen(composition.kind.fromIso(text))));
    }

    /** The value as ISO text, which is empty if there is none. */
    public String getIsoValue() {
        return toIso(getValue());
    }

    @Override
    public Map<String, List<String>> getFormValues() {
        String name = getName();
        return name == null ? Map.of() : Map.of(name, List.of(getIsoValue()));
    }

    @Override
    List<@Nullable V> split(@Nullable V value) {
        return Collections.singletonList(value);
    }

    @Override
    @Nullable
    V join(List<@Nullable V> entries) {
        return entries.getFirst();
    }
}
