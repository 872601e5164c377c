package org.vaadin.addons.formwork.date;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Item;

/**
 * A group of two dates whose value is one {@link DateRange}. One date alone is an error, and so is an end before the
 * start.
 *
 * <p>Under {@link #setName} a form submits an ISO interval, and under {@link #setNames} the two dates.
 */
public class DateRangeInput extends DateGroupField<DateRangeInput, @Nullable DateRange>
        implements HasCalendarPopup, HasRangeCalendar {
    private static final long serialVersionUID = 1L;

    private @Nullable String startName;
    private @Nullable String endName;

    /** An empty field without a label. */
    public DateRangeInput() {
        super(null, 2);
    }

    /** An empty field with a label. */
    public DateRangeInput(String label) {
        this();
        setLabel(label);
    }

    /** Sets the names that a form submits the two dates under. Null leaves a date out. */
    public void setNames(@Nullable String startName, @Nullable String endName) {
        this.startName = startName;
        this.endName = endName;
        refreshTexts();
    }

    @Override
    public Map<String, List<String>> getFormValues() {
        Map<String, List<String>> values = super.getFormValues();
        String name = getName();
        DateRange range = getValue();
        if (name != null) {
            values.put(name, List.of(range == null ? "" : range.toString()));
        }
        return values;
    }

    @Override
    protected @Nullable String findProblem(@Nullable DateRange range) {
        String problem = super.findProblem(range);
        return problem == null && !isPosing() && range != null ? rangeProblem(range) : problem;
    }

    @Override
    @Nullable
    String inputProblem() {
        String problem = super.inputProblem();
        List<Format.Reading> readings = readings();
        boolean noStart = readings.get(0).value() == null;
        boolean noEnd = readings.get(1).value() == null;
        return problem == null && noStart != noEnd ? text("missing", text(noStart ? "start" : "end")) : problem;
    }

    @Override
    boolean submitsInterval() {
        return true;
    }

    @Override
    List<@Nullable LocalDate> split(@Nullable DateRange range) {
        return range == null
                ? Arrays.asList(new LocalDate[2])
                : Arrays.<@Nullable LocalDate>asList(range.start(), range.end());
    }

    @Override
    @Nullable
    DateRange join(List<@Nullable LocalDate> dates) {
        LocalDate start = dates.get(0);
        LocalDate end = dates.get(1);
        return start == null || end == null ? null : new DateRange(start, end);
    }

    @Override
    List<Item> items() {
        return List.of(
                new Item(null, text("start"), startName),
                new Item(Layouts.pieceOf(Separator.of("–")), null, null),
                new Item(null, text("end"), endName));
    }
}
