package org.vaadin.addons.formwork.date;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Item;

/**
 * Several dates under one label, in one format. Arrow keys and auto-advance cross from each to the next.
 *
 * @param <C> the field's own type
 * @param <V> the type of its value
 */
public abstract class DateGroupField<C extends DateGroupField<C, V>, V extends @Nullable Object>
        extends SegmentedField<C, V, LocalDate> {
    private static final long serialVersionUID = 1L;

    DateGroupField(V emptyValue, int entries) {
        super(Kind.DATE, emptyValue, entries);
    }

    /**
     * Composes every date of these segments and separators, in place of a format.
     *
     * @throws IllegalArgumentException if a segment is missing, doubled or not a date's, or if a separator is a
     *     component, which cannot stand in several dates at once
     */
    public void setSegments(FormatPart... parts) {
        for (FormatPart part : parts) {
            if (part instanceof Separator separator && separator.component != null) {
                throw new IllegalArgumentException(
                        "A " + separator.component.getClass().getSimpleName()
                                + " cannot stand in several dates at once. Separate the segments by a text.");
            }
        }
        compose(List.of(parts));
    }

    @Override
    public Map<String, List<String>> getFormValues() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        List<@Nullable LocalDate> dates = split(getValue());
        List<Item> entries = entryItems();
        for (int index = 0; index < dates.size(); index++) {
            String own = entries.get(index).name();
            String name = own != null || submitsInterval() ? own : getName();
            if (name != null) {
                values.computeIfAbsent(name, key -> new ArrayList<>()).add(toIso(dates.get(index)));
            }
        }
        return values;
    }

    @Override
    String about(int entry, String problem) {
        return entryItems().get(entry).label() + ": " + problem;
    }

    private List<Item> entryItems() {
        return items().stream().filter(item -> item.separator() == null).toList();
    }
}
