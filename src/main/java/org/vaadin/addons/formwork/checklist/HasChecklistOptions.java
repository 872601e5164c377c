package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.shared.SlotUtils;
import org.jspecify.annotations.Nullable;

/** What a {@link Checklist} shows around its rows, and how it answers clicks and keys. */
public interface HasChecklistOptions extends HasElement {

    /** Sets whether there is a select-all box. The default is true. */
    default void setSelectAllVisible(boolean visible) {
        getElement().setProperty("selectAllHidden", !visible);
    }

    /** Whether there is a select-all box. */
    default boolean isSelectAllVisible() {
        return !getElement().getProperty("selectAllHidden", false);
    }

    /** Sets the label of the select-all box. Null, the default, leaves it to the i18n texts. */
    default void setSelectAllLabel(@Nullable String label) {
        getElement().setProperty("selectAllLabel", label);
    }

    /** The text given to {@link #setSelectAllLabel}, or null. */
    default @Nullable String getSelectAllLabel() {
        return getElement().getProperty("selectAllLabel");
    }

    /** Sets what a click on a mixed select-all or section box does. The default clears its rows. */
    default void setSelectAllPolicy(SelectAllPolicy policy) {
        getElement().setProperty("selectAllPolicy", policy.name());
    }

    /** What a click on a mixed select-all or section box does. */
    default SelectAllPolicy getSelectAllPolicy() {
        return SelectAllPolicy.valueOf(
                getElement().getProperty("selectAllPolicy", SelectAllPolicy.MIXED_CLEARS.name()));
    }

    /**
     * Sets whether there is a field that filters the rows by the words of their own labels and those above them,
     * ignoring case and accents. Hidden rows keep their ticks. The default is false.
     */
    default void setFilterVisible(boolean visible) {
        getElement().setProperty("filterVisible", visible);
    }

    /** Whether there is a filter field. */
    default boolean isFilterVisible() {
        return getElement().getProperty("filterVisible", false);
    }

    /** Sets whether there is a toggle that shows only the ticked rows. The default is false. */
    default void setOnlySelectedToggleVisible(boolean visible) {
        getElement().setProperty("onlySelectedVisible", visible);
    }

    /** Whether there is a toggle that shows only the ticked rows. */
    default boolean isOnlySelectedToggleVisible() {
        return getElement().getProperty("onlySelectedVisible", false);
    }

    /** Sets whether sections can be collapsed, as a tree's nodes always can. They start open. The default is false. */
    default void setSectionsCollapsible(boolean collapsible) {
        getElement().setProperty("sectionsCollapsible", collapsible);
    }

    /** Whether sections can be collapsed. */
    default boolean isSectionsCollapsible() {
        return getElement().getProperty("sectionsCollapsible", false);
    }

    /** Sets whether a count such as "3 of 40 selected" is shown and announced. The default is false. */
    default void setCountVisible(boolean visible) {
        getElement().setProperty("countVisible", visible);
    }

    /** Whether the count is shown. */
    default boolean isCountVisible() {
        return getElement().getProperty("countVisible", false);
    }

    /** Sets whether Enter toggles the focused box, which is the default, or submits the form. */
    default void setToggleOnEnter(boolean toggle) {
        getElement().setProperty("submitOnEnter", !toggle);
    }

    /** Whether Enter toggles the focused box. */
    default boolean isToggleOnEnter() {
        return !getElement().getProperty("submitOnEnter", false);
    }

    /**
     * Shows a component in ticked rows, in place of the tick. The browser copies its markup for each row, so use one
     * that needs no listeners or properties, such as an icon or a span. Null restores the tick.
     */
    default void setRowIndicator(@Nullable Component indicator) {
        SlotUtils.setSlot(this, "row-indicator", indicator);
    }

    /** The same as {@link #setRowIndicator}, for the two states of the select-all and section boxes. */
    default void setSelectAllIndicators(@Nullable Component checked, @Nullable Component mixed) {
        SlotUtils.setSlot(this, "checked-indicator", checked);
        SlotUtils.setSlot(this, "mixed-indicator", mixed);
    }
}
