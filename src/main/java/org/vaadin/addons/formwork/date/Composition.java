package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.internal.Cache;

/** Where a field's segments come from: the locale, a pattern, or parts composed in Java. */
final class Composition implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Cache<List<FormatPart>> BY_LOCALE = new Cache<>();

    final Kind kind;

    @Nullable
    Locale locale;

    boolean seconds;

    @Nullable
    String separator;

    @Nullable
    Duration step;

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
        boolean withSeconds = seconds || (step != null && step.toSecondsPart() != 0);
        return new Format(
                BY_LOCALE.get(
                        Arrays.asList(kind, shown, withSeconds, separator),
                        () -> Patterns.separated(Patterns.ofLocale(kind, shown, withSeconds), kind, separator)),
                shown);
    }
}
