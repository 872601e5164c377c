package org.vaadin.addons.formwork.date;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Map;

/** Tells a calendar about many days at once, as a database query would. */
@FunctionalInterface
public interface DayProvider extends Serializable {
    /**
     * Gives what is special about the days of a range, both ends included. Ordinary days may be left out. It is asked
     * for a few months at a time while a calendar shows, and for the days of a value when that is validated.
     */
    Map<LocalDate, DayInfo> fetch(DateRange days);
}
