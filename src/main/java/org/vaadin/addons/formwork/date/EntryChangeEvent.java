package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.HasValue;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A change of one date of a group. Flow's own event needs a component, which an entry is not. */
record EntryChangeEvent(
        DateInputGroup.Entry getHasValue,
        @Nullable LocalDate getOldValue,
        @Nullable LocalDate getValue,
        boolean isFromClient)
        implements HasValue.ValueChangeEvent<@Nullable LocalDate> {}
