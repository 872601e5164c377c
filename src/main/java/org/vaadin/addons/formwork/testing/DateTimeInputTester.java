package org.vaadin.addons.formwork.testing;

import com.vaadin.browserless.Tests;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.date.DateTimeInput;

/** Types into a {@link DateTimeInput} as a user would. */
@Tests(DateTimeInput.class)
public class DateTimeInputTester extends SegmentedFieldTester<DateTimeInput> {

    /** Wraps a field. */
    public DateTimeInputTester(DateTimeInput field) {
        super(field);
    }

    /** Types a value, or for null empties the field, and leaves it. */
    public void setValue(@Nullable LocalDateTime value) {
        enter(Collections.singletonList(value));
    }

    /** Picks a day in the calendar, which keeps the time, and leaves the field. */
    public void pick(LocalDate day) {
        pickInto(0, day);
    }
}
