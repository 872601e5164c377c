package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.internal.SegmentWire.Item;
import org.vaadin.addons.formwork.internal.SegmentWire.Layout;
import org.vaadin.addons.formwork.internal.SegmentWire.Piece;

/** Where a field's segments come from: the locale, a pattern, or parts composed in Java. */
final class Composition implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MAX_CACHED_FORMATS = 500;
    private static final Map<List<Object>, List<FormatPart>> BY_LOCALE = new ConcurrentHashMap<>();

    final Kind kind;

    @Nullable
    Locale locale;

    boolean seconds;
    private @Nullable String pattern;
    private @Nullable List<FormatPart> parts;

    Composition(Kind kind) {
        this.kind = kind;
    }

    @Nullable
    String pattern() {
        return pattern;
    }

    void setPattern(Component field, @Nullable String pattern) {
        replace(field, pattern == null ? null : Patterns.parse(kind, pattern));
        this.pattern = pattern;
    }

    void setParts(Component field, List<FormatPart> parts) {
        replace(field, Patterns.checked(kind, parts, "The composition"));
        pattern = null;
    }

    private void replace(Component field, @Nullable List<FormatPart> next) {
        for (FormatPart part : parts == null ? List.<FormatPart>of() : parts) {
            if (part instanceof Separator separator && separator.component != null) {
                separator.component.getElement().removeAttribute("slot").removeFromParent();
            }
        }
        parts = next;
        for (int i = 0; next != null && i < next.size(); i++) {
            if (next.get(i) instanceof Separator separator) {
                attach(field, separator, "separator-" + i);
            }
        }
    }

    static void attach(Component field, Separator separator, String slot) {
        if (separator.component != null) {
            field.getElement().appendChild(separator.component.getElement().setAttribute("slot", slot));
        }
    }

    Format format(Locale shown) {
        if (parts != null) {
            return new Format(parts, shown);
        }
        // Browsers choose the locale, so the cache needs a bound.
        if (BY_LOCALE.size() > MAX_CACHED_FORMATS) {
            BY_LOCALE.clear();
        }
        return new Format(
                BY_LOCALE.computeIfAbsent(
                        List.of(kind, shown, seconds), key -> Patterns.ofLocale(kind, shown, seconds)),
                shown);
    }

    static Layout layoutOf(Format format, List<Item> items, boolean interval, Format.Messages messages) {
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
