package org.vaadin.addons.formwork.testing;

import com.vaadin.browserless.Tests;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.date.DateRangeInput;

/** Types into a {@link DateRangeInput} as a user would. */
@Tests(DateRangeInput.class)
public class DateRangeInputTester extends SegmentedFieldTester<DateRangeInput> {

    /** Wraps a field. */
    public DateRangeInputTester(DateRangeInput field) {
        super(field);
    }

    /** Types the two dates, or for null empties one, and leaves the field. */
    public void setValue(@Nullable LocalDate start, @Nullable LocalDate end) {
        enter(Arrays.<@Nullable LocalDate>asList(start, end));
    }
}
