package org.vaadin.addons.formwork.testing;

import com.vaadin.browserless.Tests;
import java.time.YearMonth;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.date.YearMonthInput;

/** Types into a {@link YearMonthInput} as a user would. */
@Tests(YearMonthInput.class)
public class YearMonthInputTester extends SegmentedFieldTester<YearMonthInput> {

    /** Wraps a field. */
    public YearMonthInputTester(YearMonthInput field) {
        super(field);
    }

    /** Types a value, or for null empties the field, and leaves it. */
    public void setValue(@Nullable YearMonth value) {
        enter(Collections.singletonList(value));
    }

    /** Picks a month in the calendar, and leaves the field. */
    public void pick(YearMonth month) {
        pickInto(0, month.atDay(1));
    }
}
