package org.vaadin.addons.formwork.testing;

import com.vaadin.browserless.Tests;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.date.DateInputGroup;

/** Types into a {@link DateInputGroup} as a user would. */
@Tests(DateInputGroup.class)
public class DateInputGroupTester extends SegmentedFieldTester<DateInputGroup> {

    /** Wraps a field. */
    public DateInputGroupTester(DateInputGroup field) {
        super(field);
    }

    /** Types a date into each entry, or for null empties it, and leaves the field. */
    public void setValue(List<@Nullable LocalDate> dates) {
        enter(dates);
    }

    /** Picks a day in the calendar for the entry at an index, and leaves the field. */
    public void pick(int entry, LocalDate day) {
        pickInto(entry, day);
    }
}
