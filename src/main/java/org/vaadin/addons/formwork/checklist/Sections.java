package org.vaadin.addons.formwork.checklist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Groups items into sections. A section stands where its first item does. */
final class Sections {
    private final List<String> path;
    private final List<Object> children = new ArrayList<>();
    private final Map<String, Sections> inner = new HashMap<>();

    Sections(List<String> path) {
        this.path = path;
    }

    /** A null path, or a null in it, is no section. */
    void add(Object item, @Nullable List<String> labels) {
        Sections group = this;
        for (String label : Objects.requireNonNullElse(labels, List.<String>of())) {
            if (label != null) {
                group = group.sectionFor(label);
            }
        }
        group.children.add(item);
    }

    private Sections sectionFor(String label) {
        return inner.computeIfAbsent(label, key -> {
            List<String> longer = new ArrayList<>(path);
            longer.add(label);
            Sections created = new Sections(longer);
            children.add(created);
            return created;
        });
    }

    /** Lists the headings and items in the order shown, and how many rows are inside each. */
    void flatten(List<Object> entries, List<Integer> sizes) {
        for (Object child : children) {
            int row = entries.size();
            sizes.add(0);
            if (child instanceof Sections section) {
                entries.add(new Section(section.path));
                section.flatten(entries, sizes);
                sizes.set(row, entries.size() - row - 1);
            } else {
                entries.add(child);
            }
        }
    }
}
