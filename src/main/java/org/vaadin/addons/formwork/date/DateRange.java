package org.vaadin.addons.formwork.date;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Objects;

/**
 * Two dates, both included. The end may be before the start, as a person may have typed it; a {@link DateRangeInput}
 * reports that as an error. It is serialized as an ISO interval: {@code 2026-03-05/2026-03-10}.
 *
 * @param start the first day
 * @param end the last day
 */
public record DateRange(LocalDate start, LocalDate end) implements Serializable {

    /** Refuses null for either date. */
    @JsonCreator(mode = JsonCreator.Mode.DISABLED)
    public DateRange {
        Objects.requireNonNull(start, "A DateRange needs a start");
        Objects.requireNonNull(end, "A DateRange needs an end");
    }

    /**
     * Reads an ISO interval of two dates.
     *
     * @throws IllegalArgumentException if the text is malformed
     */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static DateRange parse(String interval) {
        String[] dates = interval.split("/", -1);
        if (dates.length != 2) {
            throw new IllegalArgumentException("\"" + interval + "\" is not a range such as 2026-03-05/2026-03-10");
        }
        return new DateRange((LocalDate) Kind.DATE.fromIso(dates[0]), (LocalDate) Kind.DATE.fromIso(dates[1]));
    }

    /** The ISO interval. */
    @JsonValue
    @Override
    public String toString() {
        return start + "/" + end;
    }
}
