package org.vaadin.addons.formwork.date.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;

/** What a segmented field and its element exchange. model.ts is its twin. */
public final class SegmentWire {
    /** The property with the layout's JSON. */
    public static final String LAYOUT_PROPERTY = "layoutJson";

    public static final Serializer<Layout> LAYOUTS = Serializer.of(Layout.class).withoutModules();
    public static final Serializer<Draft> DRAFTS = Serializer.of(Draft.class).withoutModules();
    public static final Serializer<Edit> EDITS = Serializer.of(Edit.class).withoutModules();

    private SegmentWire() {}

    /**
     * A segment if it has a type, and its text is then the placeholder. Otherwise a separator: a text, or the component
     * in a slot.
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Piece(
            @Nullable String type,
            String text,
            @Nullable String label,
            @Nullable Boolean pad,
            @Nullable String slot) {}

    /** An entry, which shows the format once, unless it is a separator between entries. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Item(
            @Nullable Piece separator,
            @Nullable String label,
            @Nullable String name,
            @Nullable Boolean required,
            @Nullable Boolean readonly) {

        public Item(@Nullable Piece separator, @Nullable String label, @Nullable String name) {
            this(separator, label, name, null, null);
        }
    }

    /**
     * Everything but the digits.
     *
     * @param periods the texts for AM and PM
     * @param interval whether the field's own name submits all entries as one ISO interval
     */
    public record Layout(
            List<Piece> format,
            List<Item> items,
            String language,
            boolean rtl,
            List<String> periods,
            String clear,
            String empty,
            boolean interval) {}

    /** How far the user has come. */
    public enum Phase {
        /** In the middle of a segment. */
        TYPING,
        /** A segment is done. */
        FINISHED,
        /** The user has left the field, or pressed Enter or a shortcut. */
        LEFT
    }

    /**
     * What is on screen.
     *
     * @param entries the digits of each entry, by segment type
     * @param unread typed or pasted text that could not be read
     */
    public record Draft(
            List<Map<String, String>> entries, @Nullable String unread, Phase phase) {}

    /**
     * Without entries if the digits are as before, so that leaving the field undoes no change by the server. A time's
     * digits come with the optional segments that were on screen, since a new format may have crossed them.
     */
    public record Edit(
            @Nullable List<Map<String, String>> entries,
            @Nullable String unread,
            Phase phase,
            @Nullable String optional) {}
}
