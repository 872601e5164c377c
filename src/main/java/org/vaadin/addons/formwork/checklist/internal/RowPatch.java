package org.vaadin.addons.formwork.checklist.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;

/**
 * An entry of the journal of rows: one splice of their order, and the rows that are new or changed. journal.ts reads it.
 *
 * @param inserted the keys that take the place of the {@code removed} ones from {@code start} on
 * @param keys the rows that the other members describe
 * @param values null if they are the labels
 * @param details by position among the keys
 */
@SuppressWarnings("ArrayRecordComponent") // It is only turned into JSON and back, never compared.
public record RowPatch(
        int start,
        int removed,
        int[] inserted,
        int[] keys,
        List<String> labels,
        @Nullable List<String> values,
        Map<Integer, Row.Details> details) {
    public static final Serializer<RowPatch> JSON =
            Serializer.of(RowPatch.class).withoutModules();

    public static RowPatch between(List<Row> before, List<Row> after) {
        int most = Math.min(before.size(), after.size());
        int start = 0;
        while (start < most && before.get(start).key() == after.get(start).key()) {
            start++;
        }
        int tail = 0;
        while (start + tail < most
                && before.get(before.size() - 1 - tail).key()
                        == after.get(after.size() - 1 - tail).key()) {
            tail++;
        }
        Map<Integer, Row> known = byKey(before);
        List<Row> changed = known.isEmpty()
                ? after
                : after.stream()
                        .filter(row -> !row.equals(known.get(row.key())))
                        .toList();
        List<String> labels = changed.stream().map(Row::label).toList();
        List<String> values = changed.stream().map(Row::value).toList();
        Map<Integer, Row.Details> details = new HashMap<>();
        for (int i = 0; i < changed.size(); i++) {
            if (!changed.get(i).details().equals(Row.Details.NONE)) {
                details.put(i, changed.get(i).details());
            }
        }
        return new RowPatch(
                start,
                before.size() - start - tail,
                keysOf(after.subList(start, after.size() - tail)),
                keysOf(changed),
                labels,
                values.equals(labels) ? null : values,
                details);
    }

    /** The rows that a journal has come to. */
    public static List<Row> replay(Journal journal) {
        List<Integer> order = new ArrayList<>();
        Map<Integer, Row> rows = new HashMap<>();
        for (RowPatch patch : journal.entries(JSON)) {
            order.subList(patch.start, patch.start + patch.removed).clear();
            order.addAll(
                    patch.start,
                    Arrays.stream(Runs.expand(patch.inserted)).boxed().toList());
            int[] keys = Runs.expand(patch.keys);
            List<String> values = Objects.requireNonNullElse(patch.values, patch.labels);
            for (int i = 0; i < keys.length; i++) {
                Row.Details details = patch.details.getOrDefault(i, Row.Details.NONE);
                rows.put(keys[i], new Row(keys[i], patch.labels.get(i), values.get(i), details));
            }
        }
        return order.stream().map(key -> Objects.requireNonNull(rows.get(key))).toList();
    }

    public static Map<Integer, Row> byKey(List<Row> rows) {
        Map<Integer, Row> found = HashMap.newHashMap(rows.size());
        rows.forEach(row -> found.put(row.key(), row));
        return found;
    }

    private static int[] keysOf(List<Row> rows) {
        return Runs.of(rows.stream().mapToInt(Row::key));
    }
}
