package org.vaadin.addons.formwork.field;

import com.vaadin.flow.component.shared.ThemeVariant;

/** The theme variants of every Formwork field. They work in Lumo, in Aura and with no theme. */
public enum FieldVariant implements ThemeVariant {
    /** A smaller field. */
    SMALL("small"),
    /** The helper goes between the label and the field. A checkbox keeps it below. */
    HELPER_ABOVE("helper-above-field"),
    /** A checklist's rows stand side by side, and wrap. */
    HORIZONTAL("horizontal"),
    /** No colours, borders or spacing: only the behaviour is left, for a design of your own. */
    UNSTYLED("unstyled");

    private final String variantName;

    FieldVariant(String variantName) {
        this.variantName = variantName;
    }

    @Override
    public String getVariantName() {
        return variantName;
    }
}
