package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.HasValidator;
import com.vaadin.flow.data.binder.ValidationResult;
import com.vaadin.flow.data.binder.ValidationStatusChangeEvent;
import com.vaadin.flow.data.binder.ValidationStatusChangeListener;
import com.vaadin.flow.data.binder.Validator;
import com.vaadin.flow.data.binder.ValueContext;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Item;
import org.vaadin.addons.formwork.field.internal.Bindings;
import org.vaadin.addons.formwork.field.internal.FieldPart;
import org.vaadin.addons.formwork.field.internal.InitialValue;

/**
 * Any number of dates under one label, with any text or components between them. The value has one element for each
 * entry, which is null while that entry is empty or unreadable. Required means all of them.
 *
 * <p>Each {@link Entry} is also a field of its own, to listen to, to require or to bind. A form submits each entry under its own name, or else under the group's.
 */
public class DateInputGroup extends DateGroupField<DateInputGroup, List<@Nullable LocalDate>>
        implements HasCalendarPopup, HasCalendarDays {
    private static final long serialVersionUID = 1L;

    private final List<Entry> entries = new ArrayList<>();
    private final List<Serializable> content = new ArrayList<>();
    private transient boolean validating;

    /** A group without entries or a label. */
    public DateInputGroup() {
        super(new ArrayList<>(), 0);
        EntryUpdater updater = new EntryUpdater();
        super.addValueChangeListener(updater);
        followValidity(updater);
    }

    /** A group without entries. */
    public DateInputGroup(String label) {
        this();
        setLabel(label);
    }

    /** Adds an empty date at the end. Its accessible name also says which date an error is about. */
    public Entry addEntry(String ariaLabel) {
        Entry entry = new Entry(entries.size(), Objects.requireNonNull(ariaLabel));
        boolean wasLocked = allLocked();
        entries.add(entry);
        followLocks(wasLocked);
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
        return super.addValueChangeListener(new PaddingListener(listener));
    }

    @Override
    public boolean validate() {
        validating = true;
        try {
            return super.validate();
        } finally {
            validating = false;
        }
    }

    @Override
    public List<@Nullable LocalDate> getEmptyValue() {
        return padded(null);
    }

    @Override
    protected boolean valueEquals(List<@Nullable LocalDate> first, List<@Nullable LocalDate> second) {
        return padded(first).equals(padded(second));
    }

    @Override
    protected @Nullable String findProblem(List<@Nullable LocalDate> dates) {
        String problem = super.findProblem(dates);
        if (problem != null || isPosing()) {
            return problem;
        }
        // Not while the user is on the way from the first date to the last.
        boolean settled = !isBeingTyped();
        boolean allRequired = isRequired() && !valueEquals(dates, getEmptyValue());
        for (Entry entry : entries) {
            // A Binder decides when the entry that it has bound is missing, short of a submit.
            boolean required = allRequired || (entry.required && (validating || entry.statusListeners.isEmpty()));
            if (entry.invalid && entry.errorMessage != null && !entry.errorMessage.isEmpty()) {
                return about(entry.index, entry.errorMessage);
            }
            if (padded(dates).get(entry.index) == null && (entry.invalid || (settled && required))) {
                return text("missing", entry.ariaLabel);
            }
            if (entry.invalid) {
                return entry.ariaLabel;
            }
        }
        return null;
    }

    @Override
    boolean isLocked(int entry) {
        return entries.get(entry).readOnly;
    }

    private boolean allLocked() {
        return !entries.isEmpty() && entries.stream().allMatch(entry -> entry.readOnly);
    }

    private void followLocks(boolean allBefore) {
        if (allBefore != allLocked()) {
            setReadOnly(!allBefore);
        }
    }

    @Override
    void rememberValue() {
        super.rememberValue();
        for (Entry entry : entries) {
            if (entry.rollback == null || !entry.hasError()) {
                entry.rollback = new Rollback<>(entry.getValue());
            }
        }
    }

    @Override
    void forgetEarlierValue() {
        super.forgetEarlierValue();
        entries.forEach(entry -> entry.rollback = null);
    }

    @Override
    void committed(boolean left) {
        for (Entry entry : List.copyOf(entries)) {
            entry.update(true);
            Rollback<@Nullable LocalDate> rollback = entry.rollback;
            if (rollback != null && !left) {
                rollback.needed |= !Objects.equals(entry.getValue(), rollback.value);
            } else if (rollback != null && entry.hasError()) {
                rollback.runIfNeeded(entry::fireStatusChange);
            }
        }
        super.committed(left);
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
                        ? new Item(
                                null,
                                entry.ariaLabel,
                                entry.name,
                                entry.required ? true : null,
                                entry.readOnly ? true : null)
                        : new Item(Layouts.pieceOf((Separator) part), null, null))
                .toList();
    }

    private final class PaddingListener
            implements ValueChangeListener<ComponentValueChangeEvent<DateInputGroup, List<@Nullable LocalDate>>> {
        private static final long serialVersionUID = 1L;

        private final ValueChangeListener<? super ComponentValueChangeEvent<DateInputGroup, List<@Nullable LocalDate>>>
                listener;

        PaddingListener(
                ValueChangeListener<? super ComponentValueChangeEvent<DateInputGroup, List<@Nullable LocalDate>>>
                        listener) {
            this.listener = listener;
        }

        @Override
        public void valueChanged(ComponentValueChangeEvent<DateInputGroup, List<@Nullable LocalDate>> event) {
            DateInputGroup group = DateInputGroup.this;
            listener.valueChanged(new ComponentValueChangeEvent<DateInputGroup, List<@Nullable LocalDate>>(
                    group, group, padded(event.getOldValue()), event.isFromClient()));
        }
    }

    private final class EntryUpdater
            implements ValueChangeListener<ComponentValueChangeEvent<DateInputGroup, List<@Nullable LocalDate>>>,
                    ValidationStatusChangeListener<List<@Nullable LocalDate>> {
        private static final long serialVersionUID = 1L;

        @Override
        public void valueChanged(ComponentValueChangeEvent<DateInputGroup, List<@Nullable LocalDate>> event) {
            List.copyOf(entries).forEach(entry -> entry.update(event.isFromClient()));
        }

        @Override
        public void validationStatusChanged(ValidationStatusChangeEvent<List<@Nullable LocalDate>> event) {
            if (!isPosing()) {
                List.copyOf(entries).forEach(entry -> entry.update(false));
            }
        }
    }

    /**
     * One date of a group. A Binder binds it like any field. The group shows its errors, after its accessible name.
     */
    public final class Entry
            implements HasValue<ValueChangeEvent<@Nullable LocalDate>, @Nullable LocalDate>,
                    HasValidator<@Nullable LocalDate>,
                    HasValidation,
                    FieldPart {
        private static final long serialVersionUID = 1L;

        private final int index;
        private final List<ValueChangeListener<? super ValueChangeEvent<@Nullable LocalDate>>> listeners =
                new ArrayList<>();
        private final List<ValidationStatusChangeListener<@Nullable LocalDate>> statusListeners = new ArrayList<>();
        private String ariaLabel;
        private @Nullable String name;
        private boolean required;
        private boolean readOnly;
        private boolean invalid;
        private @Nullable String errorMessage;
        private @Nullable Rollback<@Nullable LocalDate> rollback;
        /** What the listeners last heard of. */
        private @Nullable LocalDate toldValue;

        private @Nullable String toldProblem;

        private Entry(int index, String ariaLabel) {
            this.index = index;
            this.ariaLabel = ariaLabel;
            Bindings.addPart(DateInputGroup.this, listeners);
        }

        /** The group that this date is in. */
        @Override
        public DateInputGroup getGroup() {
            return DateInputGroup.this;
        }

        /** This entry's date, or null. */
        @Override
        public @Nullable LocalDate getValue() {
            return rollback != null && rollback.posing
                    ? rollback.value
                    : DateInputGroup.this.getValue().get(index);
        }

        /** Sets this entry's date, and leaves the others as they are, half-typed or not. */
        @Override
        public void setValue(@Nullable LocalDate date) {
            if (toldProblem != null) {
                // The input that had the error goes. A Binder that is reading a bean would take news of that for an
                // edit.
                toldProblem = null;
                invalid = false;
            }
            rollback = null;
            setEntry(index, date);
        }

        /** Listens to changes of this date alone. */
        @Override
        public Registration addValueChangeListener(
                ValueChangeListener<? super ValueChangeEvent<@Nullable LocalDate>> listener) {
            return Registration.addAndRemove(listeners, Objects.requireNonNull(listener));
        }

        /** Makes this date required, whether or not the others are. The default is false. */
        public void setRequired(boolean required) {
            this.required = required;
            refreshTexts();
        }

        /** Whether this date is required by itself. */
        public boolean isRequired() {
            return required;
        }

        /** The same as {@link #setRequired}. Only the group's label has an indicator to see. */
        @Override
        public void setRequiredIndicatorVisible(boolean visible) {
            setRequired(visible);
        }

        @Override
        public boolean isRequiredIndicatorVisible() {
            return required && !Rollback.isPosing(rollback);
        }

        /** Sets whether the user cannot change this date. With all its entries read-only, the group is too. */
        @Override
        public void setReadOnly(boolean readOnly) {
            boolean allBefore = allLocked();
            this.readOnly = readOnly;
            followLocks(allBefore);
            refreshTexts();
        }

        /** Whether this date or the whole group is read-only. */
        @Override
        public boolean isReadOnly() {
            return readOnly || DateInputGroup.this.isReadOnly();
        }

        @Override
        public void setInvalid(boolean invalid) {
            if (this.invalid != invalid) {
                this.invalid = invalid;
                revalidate();
            }
        }

        /** Whether a Binder or the application has called this date invalid. */
        @Override
        public boolean isInvalid() {
            return invalid;
        }

        @Override
        public void setErrorMessage(@Nullable String errorMessage) {
            this.errorMessage = errorMessage;
            if (invalid) {
                revalidate();
            }
        }

        @Override
        public @Nullable String getErrorMessage() {
            return errorMessage;
        }

        /** Checks this date's input and the group's limits. */
        @Override
        public Validator<@Nullable LocalDate> getDefaultValidator() {
            return new EntryValidator();
        }

        @Override
        public Registration addValidationStatusChangeListener(
                ValidationStatusChangeListener<@Nullable LocalDate> listener) {
            // A Binder calls this as it binds the entry.
            InitialValue.of(DateInputGroup.this).followBinder();
            return Registration.addAndRemove(statusListeners, Objects.requireNonNull(listener));
        }

        private boolean hasError() {
            return invalid || toldProblem != null;
        }

        private void update(boolean fromClient) {
            LocalDate oldValue = toldValue;
            String oldProblem = toldProblem;
            toldValue = getValue();
            toldProblem = entryProblem(index, toldValue);
            if (!Objects.equals(oldValue, toldValue)) {
                EntryChangeEvent event = new EntryChangeEvent(this, oldValue, toldValue, fromClient);
                List.copyOf(listeners).forEach(listener -> listener.valueChanged(event));
            } else if (!Objects.equals(oldProblem, toldProblem)) {
                fireStatusChange();
            }
        }

        private void fireStatusChange() {
            ValidationStatusChangeEvent<@Nullable LocalDate> event =
                    new ValidationStatusChangeEvent<>(this, toldProblem == null);
            List.copyOf(statusListeners).forEach(listener -> listener.validationStatusChanged(event));
        }

        private final class EntryValidator implements Validator<@Nullable LocalDate> {
            private static final long serialVersionUID = 1L;

            @Override
            public ValidationResult apply(@Nullable LocalDate date, ValueContext context) {
                String problem = Rollback.isPosing(rollback) ? null : entryProblem(index, date);
                return problem == null ? ValidationResult.ok() : ValidationResult.error(problem);
            }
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
