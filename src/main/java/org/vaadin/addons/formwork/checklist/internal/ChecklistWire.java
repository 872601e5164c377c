package org.vaadin.addons.formwork.checklist.internal;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;

/** What a checklist and its element exchange, and the rule by which both apply an edit. state.ts is its twin. */
@SuppressWarnings("ArrayRecordComponent") // They are only turned into JSON and back, never compared.
public final class ChecklistWire {
    public static final Serializer<Rows> ROWS = Serializer.of(Rows.class).withoutModules();
    public static final Serializer<Ticks> TICKS = Serializer.of(Ticks.class).withoutModules();
    public static final Serializer<Edit> EDITS = Serializer.of(Edit.class).withoutModules();

    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final int MAX_FILTER_LENGTH = 1000;

    private ChecklistWire() {}

    /** The rows from start up to end. Sections are listed outer before inner. */
    public record Section(int start, int end, String label) implements Serializable {}

    /**
     * The rows, in the order shown. The last {@code placed} of them stand where the application put them.
     *
     * @param values what a form submits, or null if that is the labels
     * @param descriptions by the row's position
     */
    public record Rows(
            int[] keys,
            List<String> labels,
            @Nullable List<String> values,
            Map<Integer, String> descriptions,
            int[] disabled,
            List<Section> sections,
            int placed) {

        public static Rows none() {
            return new Rows(new int[0], List.of(), null, Map.of(), new int[0], List.of(), 0);
        }

        /** The positions of the rows whose label, or whose section's, contains the text. */
        public BitSet matching(String filter) {
            String wanted = fold(filter);
            BitSet shown = new BitSet();
            for (int row = 0; row < labels.size(); row++) {
                shown.set(row, wanted.isEmpty() || fold(labels.get(row)).contains(wanted));
            }
            sections.stream()
                    .filter(section -> fold(section.label()).contains(wanted))
                    .forEach(section -> shown.set(section.start(), section.end()));
            return shown;
        }

        /** The keys that an edit acts on: those it names, if their rows are enabled and pass its filter. */
        public int[] targetsOf(Edit edit) {
            if (edit.keys() == null || edit.filter() == null || edit.filter().length() > MAX_FILTER_LENGTH) {
                throw new IllegalArgumentException("An edit needs keys, and a filter of at most 1000 characters");
            }
            IntPredicate named =
                    Runs.contains(edit.keys()).and(Runs.contains(disabled).negate());
            int[] all = Runs.expand(keys);
            return matching(edit.filter()).stream()
                    .map(row -> all[row])
                    .filter(named)
                    .sorted()
                    .toArray();
        }
    }

    /**
     * The selection.
     *
     * @param revision changes with the rows, so that the browser replays its edits on the rows that the server has
     * @param remembered what was ticked before the last clicks on parent boxes, or null if that is what is ticked now
     * @param unlisted the form values of selected items that have no row
     */
    public record Ticks(int revision, int[] ticked, int @Nullable [] remembered, List<String> unlisted) {

        public static Ticks none() {
            return new Ticks(0, new int[0], null, List.of());
        }

        public Ticks with(Edit edit, int[] targets) {
            int[] before = remembered == null ? ticked : remembered;
            IntPredicate tick = edit.to() == null ? Runs.contains(before) : key -> Boolean.TRUE.equals(edit.to());
            IntStream untouched =
                    Arrays.stream(Runs.expand(ticked)).filter(key -> Arrays.binarySearch(targets, key) < 0);
            int[] next =
                    Runs.of(IntStream.concat(untouched, Arrays.stream(targets).filter(tick))
                            .sorted());
            return new Ticks(revision, next, edit.parent() ? before : null, unlisted);
        }
    }

    /**
     * A click.
     *
     * @param to the state that the rows get, or null for the remembered one
     * @param parent whether it was on select-all or a section's box
     * @param count how many rows the browser acted on
     */
    public record Edit(int[] keys, @Nullable Boolean to, String filter, boolean parent, int count) {}

    /** Lower case without accents, also for the letters that Unicode does not decompose. */
    private static String fold(String text) {
        String plain = MARKS.matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD))
                .replaceAll("");
        return plain.replace('ø', 'o')
                .replace('ł', 'l')
                .replace('đ', 'd')
                .replace('ı', 'i')
                .replace('ς', 'σ')
                .replace("ß", "ss")
                .trim();
    }
}
