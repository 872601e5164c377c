package org.vaadin.addons.formwork.testing;

import com.vaadin.browserless.Tests;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.date.DateRange;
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

    /** Picks the two ends of a range in the calendar, in either order. */
    public void pick(LocalDate oneEnd, LocalDate otherEnd) {
        pick(new CalendarProbe(this).require(oneEnd, otherEnd));
    }

    /** Clicks one of the calendar's presets. */
    public void pickPreset(String label) {
        pick(new CalendarProbe(this).preset(label));
    }

    private void pick(DateRange range) {
        new CalendarProbe(this).pick(() -> setValue(range.start(), range.end()));
    }
}
