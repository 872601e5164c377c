package org.vaadin.addons.formwork.checklist;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.field.FieldI18n;

/** The texts of a {@link Checklist}. */
public class ChecklistI18n extends FieldI18n<ChecklistI18n> {
    private static final long serialVersionUID = 1L;

    /** Starts with no text replaced. */
    public ChecklistI18n() {}

    /** Sets the label of the select-all box. */
    public ChecklistI18n setSelectAll(@Nullable String text) {
        return text("selectAll", text);
    }

    /** The text given to {@link #setSelectAll}, or null. */
    public @Nullable String getSelectAll() {
        return text("selectAll");
    }

    /** Sets the filter field's placeholder and accessible name. */
    public ChecklistI18n setFilter(@Nullable String text) {
        return text("filter", text);
    }

    /** The text given to {@link #setFilter}, or null. */
    public @Nullable String getFilter() {
        return text("filter");
    }

    /** Sets what is shown when the filter matches no row. */
    public ChecklistI18n setNoMatches(@Nullable String text) {
        return text("noMatches", text);
    }

    /** The text given to {@link #setNoMatches}, or null. */
    public @Nullable String getNoMatches() {
        return text("noMatches");
    }

    /** Sets the count, where {0} is the number of ticked rows and {1} that of all rows. */
    public ChecklistI18n setCount(@Nullable String text) {
        return text("count", text);
    }

    /** The text given to {@link #setCount}, or null. */
    public @Nullable String getCount() {
        return text("count");
    }

    /** Sets what is said under a filter, where {0} is the number of rows that pass it and {1} that of all rows. */
    public ChecklistI18n setShown(@Nullable String text) {
        return text("shown", text);
    }

    /** The text given to {@link #setShown}, or null. */
    public @Nullable String getShown() {
        return text("shown");
    }

    /** Sets what a screen reader says of a required list. */
    public ChecklistI18n setRequiredHint(@Nullable String text) {
        return text("requiredHint", text);
    }

    /** The text given to {@link #setRequiredHint}, or null. */
    public @Nullable String getRequiredHint() {
        return text("requiredHint");
    }

    /** Sets the name of the button that opens a section or tree node, where {0} is its label. */
    public ChecklistI18n setExpand(@Nullable String text) {
        return text("expand", text);
    }

    /** The text given to {@link #setExpand}, or null. */
    public @Nullable String getExpand() {
        return text("expand");
    }

    /** Sets the name of the button that closes a section or tree node, where {0} is its label. */
    public ChecklistI18n setCollapse(@Nullable String text) {
        return text("collapse", text);
    }

    /** The text given to {@link #setCollapse}, or null. */
    public @Nullable String getCollapse() {
        return text("collapse");
    }

    /** Sets the text of the toggle that shows only the ticked rows. */
    public ChecklistI18n setOnlySelected(@Nullable String text) {
        return text("onlySelected", text);
    }

    /** The text given to {@link #setOnlySelected}, or null. */
    public @Nullable String getOnlySelected() {
        return text("onlySelected");
    }

    /** Sets the message for too few ticks, where {0} is the minimum. */
    public ChecklistI18n setMinSelectedErrorMessage(@Nullable String text) {
        return text("minSelected", text);
    }

    /** The text given to {@link #setMinSelectedErrorMessage}, or null. */
    public @Nullable String getMinSelectedErrorMessage() {
        return text("minSelected");
    }

    /** Sets the message for too many ticks, where {0} is the maximum. */
    public ChecklistI18n setMaxSelectedErrorMessage(@Nullable String text) {
        return text("maxSelected", text);
    }

    /** The text given to {@link #setMaxSelectedErrorMessage}, or null. */
    public @Nullable String getMaxSelectedErrorMessage() {
        return text("maxSelected");
    }
}
