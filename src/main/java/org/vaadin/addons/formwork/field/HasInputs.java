package org.vaadin.addons.formwork.field;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.HasAriaLabel;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Focus and ARIA settings for a field whose real inputs are inside its element. Flow's defaults would put them on the
 * element itself.
 *
 * @param <C> the field's own type
 */
public interface HasInputs<C extends Component> extends Focusable<C>, HasAriaLabel {

    @Override
    default void setTabIndex(int tabIndex) {
        getElement().setProperty("inputTabIndex", tabIndex);
    }

    @Override
    default int getTabIndex() {
        return getElement().getProperty("inputTabIndex", 0);
    }

    /** Sets whether the field takes focus when it appears. The default is false. */
    default void setAutofocus(boolean autofocus) {
        getElement().setProperty("inputAutofocus", autofocus);
    }

    /** Whether the field takes focus when it appears. */
    default boolean isAutofocus() {
        return getElement().getProperty("inputAutofocus", false);
    }

    @Override
    default void setAriaLabel(@Nullable String ariaLabel) {
        getElement().setProperty("accessibleName", ariaLabel);
    }

    @Override
    default Optional<String> getAriaLabel() {
        return Optional.ofNullable(getElement().getProperty("accessibleName"));
    }

    @Override
    default void setAriaLabelledBy(@Nullable String labelId) {
        getElement().setProperty("accessibleNameRef", labelId);
    }

    /** Names the field by another component, which is given an id now if it has none. */
    @Override
    default void setAriaLabelledBy(Component label) {
        // Flow's own version leaves an unserializable callback in the session.
        if (label.getId().isEmpty()) {
            label.setId("fw-label-" + UUID.randomUUID());
        }
        setAriaLabelledBy(label.getId().orElseThrow());
    }

    @Override
    default Optional<String> getAriaLabelledBy() {
        return Optional.ofNullable(getElement().getProperty("accessibleNameRef"));
    }
}
