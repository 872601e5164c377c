package org.vaadin.addons.formwork.checklist.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * One line of a checklist as the browser knows it: an item, or a section's heading.
 *
 * @param value what a form submits for it
 */
public record Row(int key, String label, String value, Details details) {

    /** What tells a row from an ordinary one, whose kind is null. */
    public enum Kind {
        SECTION,
        /** It stands where the application put it. */
        PLACED,
        /** A tree node that the provider's filter hides. It still counts towards its parent. */
        HIDDEN
    }

    /**
     * What most rows do without.
     *
     * @param size how many of the rows that follow are inside this one
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Details(
            @Nullable Kind kind,
            @Nullable Integer size,
            @Nullable String description,
            @Nullable Boolean disabled) {
        public static final Details NONE = new Details(null, null, null, null);

        public static Details of(@Nullable Kind kind, int size, @Nullable String description, boolean disabled) {
            Details details = new Details(
                    kind,
                    size == 0 ? null : size,
                    description == null || description.isEmpty() ? null : description,
                    disabled ? true : null);
            return details.equals(NONE) ? NONE : details;
        }
    }

    public int size() {
        return details.size() == null ? 0 : details.size();
    }

    public boolean isDisabled() {
        return Boolean.TRUE.equals(details.disabled());
    }

    /** Whether it has a tick of its own, and does not stand for the rows inside it. */
    public boolean isTickable(boolean cascades) {
        return size() == 0 || !cascades;
    }

    public boolean isUsable(boolean cascades) {
        return isTickable(cascades) && !isDisabled() && details.kind() != Kind.HIDDEN;
    }
}
