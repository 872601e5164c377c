package org.vaadin.addons.formwork.checklist.internal;

import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.vaadin.addons.formwork.bridge.Serializer;
import tools.jackson.databind.json.JsonMapper;

/**
 * A large value that goes to the browser as a series of changes. Each is a property of its own, {@code name:number}, so
 * Flow sends a live element only the new ones, and a new element all. The property {@code name} holds "first:end". The
 * session keeps no other copy. journal.ts is the other end.
 */
public record Journal(Element element, String name) {
    /** About what Flow adds to each property that it sends. */
    private static final int ENTRY_OVERHEAD = 60;

    public static Journal ofRows(Element list) {
        return new Journal(list, "rows");
    }

    public static Journal ofTicks(Element list) {
        return new Journal(list, "ticks");
    }

    /** Adds a change, or starts over from the whole value once the entries would take twice its room. */
    public <E> void add(Serializer<E> serializer, E change, E whole) {
        int[] range = range();
        String entry = serializer.serialize(whole).toString();
        if (range[0] < range[1]) {
            String changeJson = serializer.serialize(change).toString();
            int stored = IntStream.range(range[0], range[1])
                    .map(number -> entry(number).length() + ENTRY_OVERHEAD)
                    .sum();
            if (changeJson.length() < entry.length() && stored + changeJson.length() < 2 * entry.length()) {
                entry = changeJson;
            } else {
                IntStream.range(range[0], range[1]).forEach(number -> element.removeProperty(name + ":" + number));
                range[0] = range[1];
            }
        }
        element.setProperty(name + ":" + range[1], entry);
        element.setProperty(name, range[0] + ":" + (range[1] + 1));
    }

    public <E> List<E> entries(Serializer<E> serializer) {
        int[] range = range();
        return IntStream.range(range[0], range[1])
                .mapToObj(number -> Objects.requireNonNull(
                        serializer.deserialize(JsonMapper.shared().readTree(entry(number)))))
                .toList();
    }

    private String entry(int number) {
        return element.getProperty(name + ":" + number);
    }

    private int[] range() {
        String[] ends = element.getProperty(name, "0:0").split(":", 2);
        return new int[] {Integer.parseInt(ends[0]), Integer.parseInt(ends[1])};
    }
}
