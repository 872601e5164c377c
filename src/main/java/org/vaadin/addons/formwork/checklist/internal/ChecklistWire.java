package org.vaadin.addons.formwork.checklist.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;

/** What a checklist and its element exchange, and the rule by which both apply an edit. state.ts is its twin. */
@SuppressWarnings("ArrayRecordComponent") // They are only turned into JSON and back, never compared.
public final class ChecklistWire {
    public static final Serializer<Ticks> TICKS = Serializer.of(Ticks.class).withoutModules();
    public static final Serializer<Edit> EDITS = Serializer.of(Edit.class).withoutModules();
    public static final Serializer<int[]> KEYS = Serializer.of(int[].class).withoutModules();

    /** The property that holds "serial:text". It changes only when the server has something to say. */
    public static final String FILTER_PROPERTY = "filterState";

    /** The event whose detail is "serial:text", with the last serial that the browser has seen. */
    public static final String FILTER_EVENT = "fw-filter";

    /** The event whose detail is "key:true" or "key:false", for a branch that the user opened or closed. */
    public static final String BRANCH_EVENT = "fw-branch";

    public static final int MAX_FILTER_LENGTH = 1000;

    private ChecklistWire() {}

    /** The keys that the journal of ticks has as ticked. Each of its entries is the keys that change. */
    public static int[] replayTicks(Journal journal) {
        return journal.entries(KEYS).stream().reduce(new int[0], Runs::flip);
    }

    /**
     * How the selection differs from the journal of ticks.
     *
     * @param revision changes with either journal, so that the browser replays its edits on what the server has
     * @param flipped the keys that the user has changed since the journal's last entry
     * @param remembered what that was before the last clicks on parent boxes, or null if the last click was on a row
     * @param unlisted the form values of selected items that have no row
     */
    public record Ticks(int revision, int[] flipped, int @Nullable [] remembered, List<String> unlisted) {

        public static Ticks none() {
            return new Ticks(0, new int[0], null, List.of());
        }

        public Ticks with(Edit edit, List<Row> rows, int[] journalled, boolean cascades) {
            if (edit.keys() == null) {
                throw new IllegalArgumentException("An edit needs keys");
            }
            IntPredicate named = Runs.contains(edit.keys());
            int[] targets = rows.stream()
                    .filter(row -> named.test(row.key()) && row.isUsable(cascades))
                    .mapToInt(Row::key)
                    .sorted()
                    .toArray();
            int[] before = remembered == null ? flipped : remembered;
            IntPredicate ticked = Runs.contains(journalled);
            IntPredicate flips = edit.to() == null
                    ? Runs.contains(before)
                    : Boolean.TRUE.equals(edit.to()) ? ticked.negate() : ticked;
            IntStream untouched =
                    Arrays.stream(Runs.expand(flipped)).filter(key -> Arrays.binarySearch(targets, key) < 0);
            int[] next =
                    Runs.of(IntStream.concat(untouched, Arrays.stream(targets).filter(flips))
                            .sorted());
            return new Ticks(revision, next, edit.parent() ? before : null, unlisted);
        }
    }

    /**
     * A click.
     *
     * @param keys the rows that it was on, of those that were shown
     * @param to the state that the rows get, or null for the remembered one
     * @param parent whether it was on select-all or a branch's box
     */
    public record Edit(int[] keys, @Nullable Boolean to, boolean parent) {}
}
