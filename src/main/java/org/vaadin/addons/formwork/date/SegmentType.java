package org.vaadin.addons.formwork.date;

import java.util.Locale;

/** What a segment holds. */
public enum SegmentType {
    /** The year, always in four digits. */
    YEAR,
    /** The month, as a number. */
    MONTH,
    /** The day of the month. */
    DAY,
    /** The hour: 1 to 12 beside a {@link #DAY_PERIOD}, otherwise 0 to 23. */
    HOUR,
    /** The minute. */
    MINUTE,
    /** The second. */
    SECOND,
    /** AM or PM. */
    DAY_PERIOD;

    private final String key = name().toLowerCase(Locale.ROOT);

    String key() {
        return key;
    }
}
