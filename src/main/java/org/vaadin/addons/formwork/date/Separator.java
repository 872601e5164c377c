package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What stands between segments: a text or a component. */
public final class Separator implements FormatPart {
    private static final long serialVersionUID = 1L;

    final String text;
    final @Nullable Component component;

    private Separator(String text, @Nullable Component component) {
        this.text = text;
        this.component = component;
    }

    /** A text. */
    public static Separator of(String text) {
        return new Separator(Objects.requireNonNull(text), null);
    }

    /** A component, such as an icon. Where the date is copied or quoted, a space stands for it. */
    public static Separator of(Component component) {
        return component instanceof Text text
                ? of(text.getText())
                : new Separator(" ", Objects.requireNonNull(component));
    }
}
