package org.vaadin.addons.formwork.checklist;

/** What a click on a mixed select-all or section box does. An unchecked one ticks its rows, a checked one clears them. */
public enum SelectAllPolicy {
    /** It clears the rows. The default. */
    MIXED_CLEARS,
    /** It ticks the rows. */
    MIXED_SELECTS,
    /**
     * The W3C cycle: from mixed to all, to none, and back to the same partial selection. A click on a row, or a value
     * set from Java, replaces what is remembered.
     */
    CYCLE
}
