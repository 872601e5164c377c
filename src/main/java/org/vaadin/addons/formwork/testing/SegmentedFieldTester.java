package org.vaadin.addons.formwork.testing;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.date.DateTimeInput;
import org.vaadin.addons.formwork.date.SegmentedField;
import org.vaadin.addons.formwork.date.internal.SegmentWire;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Edit;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Layout;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Phase;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Piece;

/**
 * Fills the segments of a date or time field as a user would, and then leaves the field. It takes no free text:
 * only the browser reads month names, pasted dates and the like.
 *
 * @param <C> the field's type
 */
public abstract class SegmentedFieldTester<C extends SegmentedField<?, ?, ?>> extends FieldTester<C> {
    private static final List<String> DATE = List.of("year", "month", "day");

    SegmentedFieldTester(C field) {
        super(field);
    }

    /** What the segments show, in their order. */
    public List<String> getSegments() {
        Layout layout = layout();
        List<String> texts = new ArrayList<>();
        for (Map<String, String> entry : entries()) {
            for (String type : typesOf(layout)) {
                String digits = entry.getOrDefault(type, "");
                boolean period = type.equals("day_period") && !digits.isEmpty();
                texts.add(period ? layout.periods().get(Integer.parseInt(digits)) : digits);
            }
        }
        return texts;
    }

    /**
     * Types one text into each segment in their order, and empties the rest. The input may be partial or impossible.
     *
     * @throws IllegalArgumentException for a text that the segment would not take, or a year of one or two digits,
     *     which only a browser expands
     */
    public void typeSegments(String... texts) {
        Layout layout = layout();
        Iterator<String> remaining = List.of(texts).iterator();
        List<Map<String, String>> entries = new ArrayList<>();
        for (int count = entries().size(); entries.size() < count; ) {
            Map<String, String> entry = new HashMap<>();
            typesOf(layout)
                    .forEach(type ->
                            entry.put(type, remaining.hasNext() ? typable(type, remaining.next(), layout) : ""));
            addDefaultTime(entry, layout);
            entries.add(entry);
        }
        if (remaining.hasNext()) {
            throw new IllegalArgumentException("The field has no segment for \"" + remaining.next() + "\"");
        }
        // In two steps as in a browser, where typing the same digits again is an edit too.
        send(SegmentWire.EDITS, new Edit(entries, null, Phase.TYPING, null));
        send(SegmentWire.EDITS, new Edit(null, null, Phase.LEFT, null));
    }

    /** The browser does this when the user leaves a date without a time. */
    private void addDefaultTime(Map<String, String> entry, Layout layout) {
        LocalTime time = getComponent() instanceof DateTimeInput field ? field.getDefaultTime() : null;
        if (time != null
                && entry.entrySet().stream()
                        .allMatch(segment -> DATE.contains(segment.getKey())
                                != segment.getValue().isEmpty())) {
            for (Piece piece : layout.format()) {
                String type = piece.type();
                if (type != null && !DATE.contains(type)) {
                    entry.put(
                            type, typable(type, textOf(time, type, Boolean.TRUE.equals(piece.pad()), layout), layout));
                }
            }
        }
    }

    /** Empties every segment. */
    public void clear() {
        typeSegments();
    }

    void enter(List<? extends @Nullable Temporal> values) {
        Layout layout = layout();
        if (values.size() != entries().size()) {
            throw new IllegalArgumentException("The field has " + entries().size() + " entries");
        }
        List<String> texts = new ArrayList<>();
        for (Temporal value : values) {
            for (Piece piece : layout.format()) {
                if (piece.type() != null) {
                    texts.add(
                            value == null ? "" : textOf(value, piece.type(), Boolean.TRUE.equals(piece.pad()), layout));
                }
            }
        }
        typeSegments(texts.toArray(String[]::new));
    }

    /** Puts a day's digits into one entry, and leaves its time and the other entries as they are. */
    void pickInto(int index, LocalDate day) {
        CalendarProbe calendar = new CalendarProbe(this);
        calendar.require(day);
        Layout layout = layout();
        List<Map<String, String>> entries = new ArrayList<>(entries());
        Map<String, String> entry = new HashMap<>();
        for (Piece piece : layout.format()) {
            String type = piece.type();
            if (type != null) {
                entry.put(
                        type,
                        DATE.contains(type)
                                ? textOf(day, type, Boolean.TRUE.equals(piece.pad()), layout)
                                : entries.get(index).getOrDefault(type, ""));
            }
        }
        addDefaultTime(entry, layout);
        entries.set(index, entry);
        calendar.pick(() -> send(SegmentWire.EDITS, new Edit(entries, null, Phase.LEFT, null)));
    }

    private static String textOf(Temporal value, String type, boolean pad, Layout layout) {
        if (type.equals("day_period")) {
            return layout.periods().get(value.get(ChronoField.AMPM_OF_DAY));
        }
        ChronoField field = switch (type) {
            case "year" -> ChronoField.YEAR;
            case "month" -> ChronoField.MONTH_OF_YEAR;
            case "day" -> ChronoField.DAY_OF_MONTH;
            case "hour" -> layout.periods().isEmpty() ? ChronoField.HOUR_OF_DAY : ChronoField.CLOCK_HOUR_OF_AMPM;
            case "minute" -> ChronoField.MINUTE_OF_HOUR;
            default -> ChronoField.SECOND_OF_MINUTE;
        };
        return String.format(Locale.ROOT, type.equals("year") ? "%04d" : pad ? "%02d" : "%d", value.get(field));
    }

    private static String typable(String type, String text, Layout layout) {
        if (type.equals("day_period") && layout.periods().contains(text)) {
            return String.valueOf(layout.periods().indexOf(text));
        }
        if (text.isEmpty()
                || (!type.equals("day_period") && text.matches(type.equals("year") ? "[0-9]{3,4}" : "[0-9]{1,2}"))) {
            return text;
        }
        throw new IllegalArgumentException("The " + type + " segment cannot be left holding \"" + text + "\"");
    }

    private static List<String> typesOf(Layout layout) {
        return layout.format().stream()
                .map(Piece::type)
                .filter(Objects::nonNull)
                .toList();
    }

    private Layout layout() {
        return readProperty(SegmentWire.LAYOUT_PROPERTY, SegmentWire.LAYOUTS);
    }

    private List<Map<String, String>> entries() {
        return read("value", SegmentWire.DRAFTS).entries();
    }
}
