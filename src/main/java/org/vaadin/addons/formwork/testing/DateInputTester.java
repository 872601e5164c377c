package org.vaadin.addons.formwork.testing;

import com.vaadin.browserless.Tests;
import java.time.LocalDate;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.date.DateInput;

/** Types into a {@link DateInput} as a user would. */
@Tests(DateInput.class)
public class DateInputTester extends SegmentedFieldTester<DateInput> {

    /** Wraps a field. */
    public DateInputTester(DateInput field) {
        super(field);
    }

    /** Types a value, or for null empties the field, and leaves it. */
    public void setValue(@Nullable LocalDate value) {
        enter(Collections.singletonList(value));
    }

    /** Picks a day in the calendar, and leaves the field. */
    public void pick(LocalDate day) {
        pickInto(0, day);
    }
}
