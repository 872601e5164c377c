package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.SignalPropertySupport;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.shared.HasClearButton;
import com.vaadin.flow.component.shared.HasPrefix;
import com.vaadin.flow.component.shared.HasSuffix;
import com.vaadin.flow.data.binder.ValidationStatusChangeListener;
import com.vaadin.flow.dom.SignalBinding;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.shared.Registration;
import com.vaadin.flow.signals.Signal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Item;
import org.vaadin.addons.formwork.date.internal.SegmentWire.Phase;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.field.internal.BrowserModule;
import org.vaadin.addons.formwork.internal.Unstored;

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
    private final Screen screen;
    private @Nullable Limits<E> limits;
    private @Nullable Rollback<V> rollback;
    private @Nullable CalendarModel calendar;
    private boolean hasBinder;
    private boolean unreadable;
    /** Whether listeners are hearing of input that the user has just left. */
    private transient boolean leaving;

    SegmentedField(Kind kind, V emptyValue, int entries) {
        super(emptyValue);
        addAttachListener(BrowserModule.DATE);
        composition = new Composition(kind);
        screen = new Screen(this, entries);
        addAttachListener(new Attached());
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

    /**
     * Sets the text between the segments of the locale's date, or of its time in a {@link TimeInput}, and keeps their
     * order. Null, the default, is the locale's own. A format or segments of your own are left as they are.
     */
    public void setSeparator(@Nullable String separator) {
        composition.separator = separator;
        refreshTexts();
    }

    /** The text given to {@link #setSeparator}, or null. */
    public @Nullable String getSeparator() {
        return composition.separator;
    }

    void compose(List<FormatPart> parts) {
        composition.setParts(this, parts);
        refreshTexts();
    }

    void changeStep(@Nullable Duration step) {
        if (step != null
                && (!step.isPositive()
                        || step.toNanosPart() != 0
                        || Duration.ofDays(1).toSeconds() % step.toSeconds() != 0)) {
            throw new IllegalArgumentException("The step " + step + " is not whole seconds that divide a day evenly.");
        }
        composition.step = step;
        getElement().setProperty("step", step == null ? null : String.valueOf(step.toSeconds()));
        limits();
        refreshTexts();
        constraintChanged();
    }

    /**
     * Sets the earliest valid entry. An earlier one becomes the value, with an error. Null is no limit.
     *
     * @throws com.vaadin.flow.signals.BindingActiveException after {@link #bindMin}
     */
    public void setMin(@Nullable E min) {
        setLimit(limits().boundMin, new Limit(true), min);
    }

    /** The earliest valid entry, or null. */
    public @Nullable E getMin() {
        return limits == null ? null : limits.min;
    }

    /**
     * Has the earliest valid entry follow a signal while the field is attached. A null in it is no limit.
     *
     * @throws com.vaadin.flow.signals.BindingActiveException if it is bound already
     */
    public SignalBinding<@Nullable E> bindMin(Signal<@Nullable E> signal) {
        Limits<E> own = limits();
        own.boundMin =
                own.boundMin != null ? own.boundMin : SignalPropertySupport.<@Nullable E>create(this, new Limit(true));
        return own.boundMin.bind(signal);
    }

    /**
     * Sets the latest valid entry. A later one becomes the value, with an error. Null is no limit.
     *
     * @throws com.vaadin.flow.signals.BindingActiveException after {@link #bindMax}
     */
    public void setMax(@Nullable E max) {
        setLimit(limits().boundMax, new Limit(false), max);
    }

    /** The latest valid entry, or null. */
    public @Nullable E getMax() {
        return limits == null ? null : limits.max;
    }

    /**
     * Has the latest valid entry follow a signal while the field is attached. A null in it is no limit.
     *
     * @throws com.vaadin.flow.signals.BindingActiveException if it is bound already
     */
    public SignalBinding<@Nullable E> bindMax(Signal<@Nullable E> signal) {
        Limits<E> own = limits();
        own.boundMax =
                own.boundMax != null ? own.boundMax : SignalPropertySupport.<@Nullable E>create(this, new Limit(false));
        return own.boundMax.bind(signal);
    }

    private void setLimit(@Nullable SignalPropertySupport<@Nullable E> bound, Limit limit, @Nullable E value) {
        if (bound == null) {
            limit.accept(value);
        } else {
            bound.set(value);
        }
    }

    /** Sets which entries are invalid although within the limits, such as Sundays. Null allows all. */
    public void setUnavailable(@Nullable SerializablePredicate<E> unavailable) {
        limits().unavailable = unavailable;
        limitsChanged();
    }

    private void limitsChanged() {
        if (calendar != null) {
            calendar.invalidate();
        }
        constraintChanged();
    }

    /** Made on first use, since most fields have none. */
    CalendarModel calendar() {
        if (calendar == null) {
            calendar = new CalendarModel(this, new CalendarOwner(), composition.kind, limits());
        }
        return calendar;
    }

    /** What is wrong with a range by the limits alone, whatever is on screen. */
    @SuppressWarnings("unchecked") // Only a field of dates is asked.
    @Nullable
    String rangeProblem(DateRange range) {
        return Limits.problemOf(
                (Limits<LocalDate>) Objects.requireNonNullElseGet(limits, Limits::new), range, format(), this::text);
    }

    /** Most fields have none, and a session may hold hundreds of fields. */
    private Limits<E> limits() {
        if (limits == null) {
            limits = new Limits<>();
        }
        return limits;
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
     * submitted, and stays in the value until the user edits the field.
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

    @Override
    public V getValue() {
        return rollback != null && rollback.posing ? rollback.value : super.getValue();
    }

    @Override
    public boolean isRequiredIndicatorVisible() {
        // A Binder asks this before it refuses an empty value, which the bean may well have held.
        return !Rollback.isPosing(rollback) && super.isRequiredIndicatorVisible();
    }

    @Override
    public Registration addValidationStatusChangeListener(ValidationStatusChangeListener<V> listener) {
        hasBinder = true;
        return followValidity(listener);
    }

    Registration followValidity(ValidationStatusChangeListener<V> listener) {
        return super.addValidationStatusChangeListener(listener);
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
        if (readOnly) {
            putPartialInputAside();
        } else {
            screen.restoreInput();
        }
    }

    /** Nobody can finish or correct it, and a form would save a value that is not on screen. */
    private void putPartialInputAside() {
        boolean erased = !isEmpty() && readings().stream().allMatch(reading -> reading.value() == null);
        if (isBeingTyped() && !unreadable && (erased || inputProblem() != null)) {
            screen.putInputAside();
            show(getValue());
            takeWaitingFormat();
        }
    }

    @Override
    public void setVisible(boolean visible) {
        if (!visible) {
            commitIfReadable();
            if (calendar != null) {
                calendar.setOpened(false);
            }
        }
        super.setVisible(visible);
    }

    @Override
    public void onEnabledStateChanged(boolean enabled) {
        super.onEnabledStateChanged(enabled);
        if (!enabled) {
            commitIfReadable();
        }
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
            screen.endTyping();
            leave();
        }
        return super.validate();
    }

    @Override
    protected void setPresentationValue(V value) {
        forgetEarlierValue();
        screen.forgetInput();
        show(value);
        if (calendar != null) {
            calendar.restart();
        }
    }

    private void show(V value) {
        unreadable = false;
        screen.show(widenAll(value));
    }

    /** Changes or adds one entry, and leaves what is typed in the others. */
    void setEntry(int index, @Nullable E entry) {
        List<@Nullable E> entries = new ArrayList<>(split(getValue()));
        E shown = entry == null ? null : showable(entry);
        entries.set(index, shown);
        screen.showEntry(index, shown == null ? null : widen(shown));
        rollback = null;
        publish(join(entries), unreadable && inputProblem() != null, false);
    }

    /** The user starts to edit. After an error, the bean still holds the value from before that. */
    void rememberValue() {
        if (hasBinder && (rollback == null || !isInvalid())) {
            rollback = new Rollback<>(getValue());
        }
    }

    void forgetEarlierValue() {
        rollback = null;
    }

    /** The user's input has been taken in, on the way or on leaving. */
    void committed(boolean left) {
        if (rollback == null) {
            return;
        }
        if (!left) {
            rollback.needed |= !valueEquals(getValue(), rollback.value);
        } else if (isInvalid() || findProblem(getValue()) != null) {
            rollback.runIfNeeded(this::validityChanged);
        } else {
            rollback = null;
        }
    }

    boolean isPosing() {
        return Rollback.isPosing(rollback);
    }

    /** Whether the user may not change an entry, although the field takes edits. */
    boolean isLocked(int entry) {
        return false;
    }

    private V valueOnScreen() {
        List<@Nullable E> entries = new ArrayList<>();
        readings().forEach(reading -> entries.add(reading.value() == null ? null : narrow(reading.value())));
        return join(entries);
    }

    /** An edit has come from the browser. */
    void edited(Phase before, Phase now) {
        if (before == Phase.LEFT) {
            rememberValue();
        }
        if (now == Phase.LEFT) {
            leave();
        } else if (now == Phase.FINISHED) {
            commit(false);
        }
    }

    /** Input is read in the format that it was typed in. One that waits gets its turn first only if that fails. */
    private void leave() {
        if (screen.isFormatWaiting() && inputProblem() != null) {
            screen.followFormat(false);
        }
        leaving = true;
        try {
            commit(true);
        } finally {
            leaving = false;
        }
        takeWaitingFormat();
    }

    private void takeWaitingFormat() {
        if (screen.isFormatWaiting()) {
            refreshTexts();
        }
    }

    private void commit(boolean left) {
        V value = valueOnScreen();
        boolean problem = inputProblem() != null;
        // While the user is in the field, only a valid value is news.
        if (left || (!problem && !valueEquals(value, getEmptyValue()))) {
            publish(value, problem, true);
            committed(left);
        }
    }

    private void publish(V value, boolean problem, boolean fromClient) {
        boolean wasUnreadable = unreadable;
        unreadable = problem;
        if (!valueEquals(value, screen.isEdited() ? getValue() : showableValue(getValue()))) {
            setModelValue(value, fromClient);
        } else if (problem || wasUnreadable || (fromClient && isInvalid() != (findProblem(value) != null))) {
            validityChanged();
        }
    }

    boolean isBeingTyped() {
        return screen.isBeingTyped();
    }

    List<Format.Reading> readings() {
        return screen.readings(widenAll(super.getValue()));
    }

    /** Why what is on screen is not a value, or null. */
    @Nullable
    String inputProblem() {
        String unread = unreadProblem();
        if (unread != null) {
            return unread;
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

    private @Nullable String unreadProblem() {
        String unread = screen.unread();
        if (unread == null) {
            return null;
        }
        return text(
                composition.kind != Kind.TIME && Calendars.hasOwnYear(unread, getLocale()) ? "calendar" : "paste",
                unread);
    }

    /** What is wrong with one entry, or with text that may have been meant for it. */
    @Nullable
    String entryProblem(int index, @Nullable E entry) {
        String unread = unreadProblem();
        String problem = unread != null ? unread : readings().get(index).problem();
        return problem != null || entry == null ? problem : brokenConstraint(entry);
    }

    /** Says which entry a problem is about, where there are several. */
    String about(int entry, String problem) {
        return problem;
    }

    @Override
    protected @Nullable String findProblem(V value) {
        if (isPosing()) {
            return null;
        }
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
        return limits == null
                ? null
                : limits.problemOf(entry, composition.kind, composition.step, format(), this::text);
    }

    @Override
    protected void refreshTexts() {
        screen.followFormat(isBeingTyped() || leaving);
        // Without its seconds, or in another locale, the same input may read otherwise.
        if (!isBeingTyped() && (unreadable || hidesEditedSeconds()) && inputProblem() == null) {
            publish(valueOnScreen(), false, !isReadOnly());
            committed(true);
        }
        // The digits depend on the format, by their zeros and their clock. Half-typed ones are the user's, and stay.
        if (!unreadable && !isBeingTyped()) {
            show(getValue());
        }
        if (calendar != null) {
            calendar.publish();
        }
        super.refreshTexts();
    }

    private boolean hidesEditedSeconds() {
        return screen.isEdited() && !valueEquals(getValue(), showableValue(getValue()));
    }

    Format format() {
        return screen.format();
    }

    /** The protected {@code text}, for the rest of this package. */
    String message(String key, Object... arguments) {
        return text(key, arguments);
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
        return narrow(format().shown(wide));
    }

    private List<@Nullable LocalDateTime> widenAll(V value) {
        List<@Nullable LocalDateTime> entries = new ArrayList<>();
        split(value).forEach(entry -> entries.add(entry == null ? null : widen(entry)));
        return entries;
    }

    private LocalDateTime widen(E entry) {
        return composition.kind.widen(entry);
    }

    @SuppressWarnings("unchecked") // Each subclass passes the kind of its own entry type.
    E narrow(LocalDateTime value) {
        return (E) composition.kind.narrow(value);
    }

    /** Not records, which cannot be read back from a session when they refer to what holds them. */
    private final class Attached implements ComponentEventListener<AttachEvent> {
        private static final long serialVersionUID = 1L;

        @Override
        public void onComponentEvent(AttachEvent event) {
            commitIfReadable();
        }
    }

    private final class CalendarOwner implements CalendarModel.Owner {
        private static final long serialVersionUID = 1L;

        @Override
        public String get(String key, Object... arguments) {
            return text(key, arguments);
        }

        @Override
        public Locale locale() {
            return getLocale();
        }

        @Override
        public void limitsChanged() {
            constraintChanged();
        }

        @Override
        public boolean allows(DateRange range) {
            return rangeProblem(range) == null;
        }
    }

    private final class Limit implements SerializableConsumer<@Nullable E> {
        private static final long serialVersionUID = 1L;

        private final boolean lower;

        Limit(boolean lower) {
            this.lower = lower;
        }

        @Override
        public void accept(@Nullable E limit) {
            if (lower) {
                limits().min = limit;
            } else {
                limits().max = limit;
            }
            // In a signal's effect, what validators read must not become its dependencies.
            Signal.untracked(new Unstored(() -> limitsChanged()));
        }
    }
}
