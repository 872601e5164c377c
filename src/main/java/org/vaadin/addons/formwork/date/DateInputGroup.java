package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Item;

/**
 * Any number of dates under one label, with any text or components between them. The value has one element for each
 * entry, which is null while that entry is empty or unreadable. Required means all of them.
 *
 * <p>A form submits each entry under its own name, or else under the group's.
 */
public class DateInputGroup extends DateGroupField<DateInputGroup, List<@Nullable LocalDate>> {
    private static final long serialVersionUID = 1L;

    private final List<Entry> entries = new ArrayList<>();
    private final List<Serializable> content = new ArrayList<>();

    /** A group without entries or a label. */
    public DateInputGroup() {
        super(new ArrayList<>(), 0);
    }

    /** A group without entries. */
    public DateInputGroup(String label) {
        this();
        setLabel(label);
    }

    /** Adds an empty date at the end. Its accessible name also says which date an error is about. */
    public Entry addEntry(String ariaLabel) {
        Entry entry = new Entry(entries.size(), Objects.requireNonNull(ariaLabel));
        entries.add(entry);
        content.add(entry);
        setEntry(entry.index, null);
        refreshTexts();
        return entry;
    }

    /** Adds a text at the end. */
    public void add(String text) {
        add(Separator.of(text));
    }

    /** Adds a component at the end. */
    public void add(Component component) {
        add(Separator.of(component));
    }

    private void add(Separator separator) {
        Composition.attach(this, separator, "between-" + content.size());
        content.add(separator);
        refreshTexts();
    }

    /** The entries, in order. */
    public List<Entry> getEntries() {
        return List.copyOf(entries);
    }

    @Override
    public List<@Nullable LocalDate> getValue() {
        return padded(super.getValue());
    }

    /**
     * Sets all the dates. Null or an empty list empties them all.
     *
     * @throws IllegalArgumentException if the list has another length than there are entries
     */
    @Override
    public void setValue(@Nullable List<@Nullable LocalDate> dates) {
        if (dates != null && !dates.isEmpty() && dates.size() != entries.size()) {
            throw new IllegalArgumentException("The group has " + entries.size() + " entries, but was given " + dates);
        }
        super.setValue(padded(dates));
    }

    @Override
    public Registration addValueChangeListener(
            ValueChangeListener<? super ComponentValueChangeEvent<DateInputGroup, List<@Nullable LocalDate>>>
                    listener) {
        return super.addValueChangeListener(
                (ComponentValueChangeEvent<DateInputGroup, List<@Nullable LocalDate>> event) ->
                        listener.valueChanged(new ComponentValueChangeEvent<DateInputGroup, List<@Nullable LocalDate>>(
                                this, this, padded(event.getOldValue()), event.isFromClient())));
    }

    @Override
    public List<@Nullable LocalDate> getEmptyValue() {
        return padded(null);
    }

    @Override
    protected boolean valueEquals(List<@Nullable LocalDate> first, List<@Nullable LocalDate> second) {
        return padded(first).equals(padded(second));
    }

    /**
     * Internal.
     *
     * @hidden
     */
    @Override
    protected @Nullable String findProblem(List<@Nullable LocalDate> dates) {
        String problem = super.findProblem(dates);
        int missing = padded(dates).indexOf(null);
        // Not while the user is on the way from the first date to the last.
        boolean partial = missing >= 0 && !valueEquals(dates, getEmptyValue()) && !isBeingTyped();
        return problem == null && partial && isRequired() ? text("missing", entries.get(missing).ariaLabel) : problem;
    }

    /** A value from before the last entries were added is shorter. */
    private List<@Nullable LocalDate> padded(@Nullable List<@Nullable LocalDate> dates) {
        List<@Nullable LocalDate> all = new ArrayList<>();
        if (dates != null) {
            all.addAll(dates);
        }
        while (all.size() < entries.size()) {
            all.add(null);
        }
        return Collections.unmodifiableList(all);
    }

    @Override
    List<@Nullable LocalDate> split(List<@Nullable LocalDate> value) {
        return padded(value);
    }

    @Override
    List<@Nullable LocalDate> join(List<@Nullable LocalDate> dates) {
        return padded(dates);
    }

    @Override
    List<Item> items() {
        return content.stream()
                .map(part -> part instanceof Entry entry
                        ? new Item(null, entry.ariaLabel, entry.name)
                        : new Item(Layouts.pieceOf((Separator) part), null, null))
                .toList();
    }

    /** One date of a group. */
    public final class Entry implements Serializable {
        private static final long serialVersionUID = 1L;

        private final int index;
        private String ariaLabel;
        private @Nullable String name;

        private Entry(int index, String ariaLabel) {
            this.index = index;
            this.ariaLabel = ariaLabel;
        }

        /** This entry's date, or null. */
        public @Nullable LocalDate getValue() {
            return DateInputGroup.this.getValue().get(index);
        }

        /** Sets this entry's date, and leaves the others as they are, half-typed or not. */
        public void setValue(@Nullable LocalDate date) {
            setEntry(index, date);
        }

        /** Sets the name that a form submits this date under. Null, the default, is the group's. */
        public void setName(@Nullable String name) {
            this.name = name;
            refreshTexts();
        }

        /** The name given to {@link #setName}, or null. */
        public @Nullable String getName() {
            return name;
        }

        /** Sets the accessible name. */
        public void setAriaLabel(String ariaLabel) {
            this.ariaLabel = Objects.requireNonNull(ariaLabel);
            refreshTexts();
        }

        /** The accessible name. */
        public String getAriaLabel() {
            return ariaLabel;
        }
    }
}
