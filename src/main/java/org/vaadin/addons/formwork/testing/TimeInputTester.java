package org.vaadin.addons.formwork.testing;

import com.vaadin.browserless.Tests;
import java.time.LocalTime;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.date.TimeInput;

/** Types into a {@link TimeInput} as a user would. */
@Tests(TimeInput.class)
public class TimeInputTester extends SegmentedFieldTester<TimeInput> {

    /** Wraps a field. */
    public TimeInputTester(TimeInput field) {
        super(field);
    }

    /** Types a value, or for null empties the field, and leaves it. */
    public void setValue(@Nullable LocalTime value) {
        enter(Collections.singletonList(value));
    }
}
