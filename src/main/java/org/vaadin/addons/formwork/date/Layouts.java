package org.vaadin.addons.formwork.date;

import com.vaadin.flow.dom.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.vaadin.addons.formwork.date.internal.SegmentWire;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Item;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Layout;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Piece;
import org.vaadin.addons.formwork.internal.Cache;

/** Tells a field's element all but the digits. */
final class Layouts {
    private static final Cache<String> WRITTEN = new Cache<>();

    private Layouts() {}

    /** Equal layouts are one string, which a session then stores once. */
    static String json(Format format, List<Item> items, boolean interval, Format.Messages messages) {
        Layout layout = layoutOf(format, List.copyOf(items), interval, messages);
        return WRITTEN.get(
                List.of(layout),
                () -> SegmentWire.LAYOUTS.serialize(layout).toString().intern());
    }

    private static Layout layoutOf(Format format, List<Item> items, boolean interval, Format.Messages messages) {
        List<Piece> pieces = new ArrayList<>();
        for (FormatPart part : format.parts()) {
            pieces.add(
                    switch (part) {
                        case Separator separator -> pieceOf(separator);
                        case Segment segment -> pieceOf(segment, messages);
                    });
        }
        // Arabic writes a date's parts from right to left. Hebrew and Persian do not, and no language does with times.
        boolean rtl = format.locale().getLanguage().equals("ar") && !format.has(SegmentType.HOUR);
        return new Layout(
                pieces,
                items,
                format.locale().toLanguageTag(),
                rtl,
                format.periods(),
                messages.get("clear"),
                messages.get("empty"),
                interval);
    }

    static Piece pieceOf(Separator separator) {
        Element element = separator.component == null ? null : separator.component.getElement();
        return new Piece(null, separator.text, null, null, element == null ? null : element.getAttribute("slot"));
    }

    private static Piece pieceOf(Segment segment, Format.Messages messages) {
        String key = segment.type.key();
        return new Piece(
                key,
                Objects.requireNonNullElseGet(segment.placeholder, () -> messages.get(key + ".placeholder")),
                Objects.requireNonNullElseGet(segment.ariaLabel, () -> messages.get(key)),
                segment.leadingZero,
                null);
    }
}
