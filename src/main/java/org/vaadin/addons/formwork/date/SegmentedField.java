package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.shared.HasClearButton;
import com.vaadin.flow.component.shared.HasPrefix;
import com.vaadin.flow.component.shared.HasSuffix;
import com.vaadin.flow.function.SerializablePredicate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.SyncedState;
import org.vaadin.addons.formwork.date.internal.SegmentWire;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Draft;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Item;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Phase;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.internal.BrowserModule;
import org.vaadin.addons.formwork.internal.SharedProperty;

/**
 * A field that is typed segment by segment, with one entry or several. What a person typed stays on screen: input that
 * is partial or impossible gives null and an error that names the cause, never another value.
 *
 * @param <C> the field's own type
 * @param <V> the type of its value
 * @param <E> the type of one entry
 */
@Tag("fw-date-input")
public abstract class SegmentedField<C extends SegmentedField<C, V, E>, V extends @Nullable Object, E extends Temporal>
        extends FormField<C, V> implements HasTypingOptions, HasClearButton, HasPrefix, HasSuffix {
    private static final long serialVersionUID = 1L;

    final Composition composition;
    private final SyncedState<Draft> draft;
    private @Nullable E min;
    private @Nullable E max;
    private @Nullable SerializablePredicate<E> unavailable;
    private boolean unreadable;
    private boolean twelveHours;

    SegmentedField(Kind kind, V emptyValue, int entries) {
        super(emptyValue);
        addAttachListener(BrowserModule.DATE);
        composition = new Composition(kind);
        draft = SyncedState.twoWay(
                this, "value", SegmentWire.DRAFTS, new Draft(Collections.nCopies(entries, Map.of()), null, Phase.LEFT));
        addAttachListener(event -> commitIfReadable());
        draft.setReducer(SegmentWire.EDITS, Drafts::apply);
        draft.addChangeListener(change -> {
            if (change.fromClient() && change.value().phase() != Phase.TYPING) {
                commit(change.value().phase() == Phase.LEFT);
            }
        });
    }

    /** The entries that a value consists of. */
    abstract List<@Nullable E> split(V value);

    abstract V join(List<@Nullable E> entries);

    /** The entries, with what stands between them. */
    List<Item> items() {
        return List.of(new Item(null, null, null));
    }

    /** Whether the field's name submits all entries as one text. */
    boolean submitsInterval() {
        return false;
    }

    /** Sets the locale that gives the format and the texts. Null, the default, follows the UI's. */
    public void setLocale(@Nullable Locale locale) {
        composition.locale = locale;
        refreshTexts();
    }

    /** The locale that gives the format and the texts. The calendar is always the Gregorian one. */
    @Override
    public Locale getLocale() {
        return composition.locale == null ? super.getLocale() : composition.locale;
    }

    /**
     * Sets the order and separators by a pattern, such as {@code dd.MM.yyyy} or {@code h:mm a}. Two letters give a
     * leading zero, a year always shows four digits, and literal letters go in single quotes. Null, the default,
     * follows the locale.
     *
     * @throws IllegalArgumentException if the pattern lacks a segment or has one that this field cannot show
     */
    public void setFormat(@Nullable String pattern) {
        composition.setPattern(this, pattern);
        refreshTexts();
    }

    /** The pattern given to {@link #setFormat}, or null. */
    public @Nullable String getFormat() {
        return composition.pattern();
    }

    /** Sets the earliest valid entry. An earlier one becomes the value, with an error. Null is no limit. */
    public void setMin(@Nullable E min) {
        this.min = min;
        constraintChanged();
    }

    /** The earliest valid entry, or null. */
    public @Nullable E getMin() {
        return min;
    }

    /** Sets the latest valid entry. A later one becomes the value, with an error. Null is no limit. */
    public void setMax(@Nullable E max) {
        this.max = max;
        constraintChanged();
    }

    /** The latest valid entry, or null. */
    public @Nullable E getMax() {
        return max;
    }

    /** Sets which entries are invalid although within the limits, such as Sundays. Null allows all. */
    public void setUnavailable(@Nullable SerializablePredicate<E> unavailable) {
        this.unavailable = unavailable;
        constraintChanged();
    }

    /** Replaces built-in texts. */
    public void setI18n(DateInputI18n i18n) {
        setTexts(i18n);
    }

    /** The texts given to {@link #setI18n}, or null. */
    public @Nullable DateInputI18n getI18n() {
        return (DateInputI18n) getTexts();
    }

    /**
     * Sets the value and shows it, in place of any half-typed input. What is finer than the segments is not shown or
     * submitted, and stays in the value until the user changes it.
     *
     * @throws IllegalArgumentException for a year outside 1 to 9999
     */
    @Override
    public void setValue(V value) {
        split(value).stream()
                .filter(Objects::nonNull)
                .forEach(entry -> checkYear(widen(entry).getYear(), entry));
        boolean wasUnreadable = unreadable;
        V before = getValue();
        super.setValue(value);
        if (wasUnreadable && !unreadable && valueEquals(before, getValue())) {
            inputWiped();
        }
    }

    /** Empties the field, half-typed input included, also from inside a value change listener. */
    @Override
    public void clear() {
        super.clear();
        if (isEmpty() && unreadable) {
            setPresentationValue(getValue());
            inputWiped();
        }
    }

    private void inputWiped() {
        // A required field is as invalid as before. Told of it inside setBean, a Binder would hold back other fields.
        if (isRequired() && isEmpty()) {
            revalidate();
        } else {
            validityChanged();
        }
    }

    @Override
    public void setReadOnly(boolean readOnly) {
        if (readOnly) {
            commitIfReadable();
        }
        super.setReadOnly(readOnly);
    }

    /** The user will not be leaving the field, which would otherwise bring the value up to what is on screen. */
    private void commitIfReadable() {
        if (isBeingTyped() && !isReadOnly()) {
            commit(false);
        }
    }

    @Override
    public boolean validate() {
        if (isBeingTyped()) {
            draft.set(new Draft(draft.peek().entries(), draft.peek().unread(), Phase.LEFT));
            commit(true);
        }
        return super.validate();
    }

    @Override
    protected void setPresentationValue(V value) {
        List<Map<String, String>> digits = new ArrayList<>();
        split(value).forEach(entry -> digits.add(digitsOf(entry)));
        unreadable = false;
        Draft shown = new Draft(digits, null, Phase.LEFT);
        if (!shown.equals(draft.peek())) {
            draft.set(shown);
        }
    }

    /** Changes or adds one entry, and leaves what is typed in the others. */
    void setEntry(int index, @Nullable E entry) {
        List<Map<String, String>> digits = new ArrayList<>(draft.peek().entries());
        List<@Nullable E> entries = new ArrayList<>(split(getValue()));
        E shown = entry == null ? null : showable(entry);
        if (index == digits.size()) {
            digits.add(Map.of());
        }
        digits.set(index, digitsOf(shown));
        entries.set(index, shown);
        draft.set(new Draft(digits, null, draft.peek().phase()));
        publish(join(entries), unreadable && inputProblem() != null, false);
    }

    private void commit(boolean left) {
        List<@Nullable E> entries = new ArrayList<>();
        readings().forEach(reading -> entries.add(reading.value() == null ? null : narrow(reading.value())));
        V value = join(entries);
        boolean problem = inputProblem() != null;
        // While the user is in the field, only a valid value is news.
        if (left || (!problem && !valueEquals(value, getEmptyValue()))) {
            publish(value, problem, true);
        }
    }

    private void publish(V value, boolean problem, boolean fromClient) {
        boolean wasUnreadable = unreadable;
        unreadable = problem;
        if (!valueEquals(value, showableValue(getValue()))) {
            setModelValue(value, fromClient);
        } else if (problem || wasUnreadable || (fromClient && isInvalid() != (findProblem(value) != null))) {
            validityChanged();
        }
    }

    boolean isBeingTyped() {
        return draft.peek().phase() != Phase.LEFT;
    }

    List<Format.Reading> readings() {
        Format format = format();
        return draft.peek().entries().stream()
                .map(digits -> format.read(digits, this::text))
                .toList();
    }

    /** Why what is on screen is not a value, or null. */
    @Nullable
    String inputProblem() {
        String unread = draft.peek().unread();
        if (unread != null) {
            return text("paste", unread);
        }
        List<Format.Reading> readings = readings();
        for (int entry = 0; entry < readings.size(); entry++) {
            String problem = readings.get(entry).problem();
            if (problem != null) {
                return about(entry, problem);
            }
        }
        return null;
    }

    /** Says which entry a problem is about, where there are several. */
    String about(int entry, String problem) {
        return problem;
    }

    /**
     * Internal.
     *
     * @hidden
     */
    @Override
    protected @Nullable String findProblem(V value) {
        String problem = inputProblem();
        List<@Nullable E> entries = split(value);
        for (int index = 0; problem == null && index < entries.size(); index++) {
            E entry = entries.get(index);
            String broken = entry == null ? null : brokenConstraint(entry);
            problem = broken == null ? null : about(index, broken);
        }
        return problem;
    }

    private @Nullable String brokenConstraint(E entry) {
        if (min != null && widen(entry).isBefore(widen(min))) {
            return text("min", format().display(widen(min)));
        }
        if (max != null && widen(entry).isAfter(widen(max))) {
            return text("max", format().display(widen(max)));
        }
        return unavailable != null && unavailable.test(entry)
                ? text("unavailable", format().display(widen(entry)))
                : null;
    }

    /**
     * Internal.
     *
     * @hidden
     */
    @Override
    protected void refreshTexts() {
        Format format = format();
        SharedProperty.set(
                this,
                SegmentWire.LAYOUT_PROPERTY,
                composition.followsLocale() && getTexts() == null
                        ? Layouts.builtInJson(format, items(), submitsInterval(), this::text)
                        : Layouts.json(format, items(), submitsInterval(), this::text));
        // The digits depend on the format, by their zeros and their clock. Half-typed ones are the user's, and stay.
        boolean settled = !unreadable && !isBeingTyped();
        boolean hadTwelveHours = twelveHours;
        twelveHours = format.has(SegmentType.DAY_PERIOD);
        if (settled || twelveHours != hadTwelveHours) {
            setPresentationValue(getValue());
        }
        super.refreshTexts();
    }

    Format format() {
        return composition.format(getLocale());
    }

    String toIso(@Nullable E entry) {
        return entry == null ? "" : composition.kind.toIso(showable(entry));
    }

    static void checkYear(int year, Object value) {
        if (year < 1 || year > 9999) {
            throw new IllegalArgumentException("The year of " + value + " is outside 1 to 9999.");
        }
    }

    private V showableValue(V value) {
        List<@Nullable E> entries = new ArrayList<>();
        split(value).forEach(entry -> entries.add(entry == null ? null : showable(entry)));
        return join(entries);
    }

    private E showable(E entry) {
        LocalDateTime wide = widen(entry);
        checkYear(wide.getYear(), entry);
        return narrow(wide.truncatedTo(format().has(SegmentType.SECOND) ? ChronoUnit.SECONDS : ChronoUnit.MINUTES));
    }

    private Map<String, String> digitsOf(@Nullable E entry) {
        return entry == null ? Map.of() : format().digitsOf(widen(entry));
    }

    private LocalDateTime widen(E entry) {
        return composition.kind.widen(entry);
    }

    @SuppressWarnings("unchecked") // Each subclass passes the kind of its own entry type.
    E narrow(LocalDateTime value) {
        return (E) composition.kind.narrow(value);
    }
}
