package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.dom.DisabledUpdateMode;
import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.dom.DomEventListener;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.formwork.bridge.internal.Wire;
import org.vaadin.addons.formwork.date.internal.CalendarWire;
import org.vaadin.addons.formwork.date.internal.CalendarWire.Answer;
import org.vaadin.addons.formwork.date.internal.CalendarWire.Config;
import org.vaadin.addons.formwork.date.internal.CalendarWire.Message;
import org.vaadin.addons.formwork.date.internal.CalendarWire.Mode;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.field.internal.Texts;
import tools.jackson.core.JacksonException;

/** The server's half of one calendar, pop-up or inline: its options, and the answers to the browser's questions. */
final class CalendarModel implements DomEventListener, ComponentEventListener<DetachEvent> {
    private static final long serialVersionUID = 1L;
    private static final Set<String> RIGHT_TO_LEFT =
            Set.of("ar", "ckb", "dv", "fa", "he", "iw", "ps", "sd", "ug", "ur", "yi");
    private static final String OTHER_END = "calendar.otherEnd";
    private static final List<String> TEXTS = List.of(
            "calendar.open",
            "calendar.name",
            "calendar.today",
            "calendar.close",
            "calendar.week",
            "calendar.previousMonth",
            "calendar.nextMonth",
            "calendar.previousYear",
            "calendar.nextYear",
            "calendar.earlierYears",
            "calendar.laterYears",
            OTHER_END,
            "requiredHint",
            "month",
            "year");

    /** What a calendar needs of its field. */
    interface Owner extends Format.Messages, Serializable {
        Locale locale();

        void limitsChanged();

        /** Whether the field would take a preset's range. */
        boolean allows(DateRange range);
    }

    record FixedRange(DateRange range) implements SerializableFunction<LocalDate, DateRange> {
        @Override
        public DateRange apply(LocalDate today) {
            return range;
        }
    }

    final Limits<?> limits;
    boolean button;
    boolean weekNumbers;
    boolean opened;

    @Nullable
    LocalDate initialPosition;

    @Nullable
    DayOfWeek firstDay;

    private final FormField<?, ?> field;
    private final Owner owner;
    private final Kind kind;
    private final List<Preset> presets = new ArrayList<>();
    private int revision = 1;
    private int serial;

    CalendarModel(FormField<?, ?> field, Owner owner, Kind kind, Limits<?> limits) {
        this.field = field;
        this.owner = owner;
        this.kind = kind;
        this.limits = limits;
        // A calendar that cannot be picked from still shows its days.
        field.getElement()
                .addEventListener(CalendarWire.EVENT, this)
                .addEventData(Wire.DETAIL)
                .setDisabledUpdateMode(DisabledUpdateMode.ALWAYS)
                .allowInert();
        field.addDetachListener(this);
    }

    static CalendarModel of(HasCalendar field) {
        return field instanceof SegmentedField<?, ?, ?> segmented
                ? segmented.calendar()
                : ((InlineCalendarField<?, ?>) field).calendar;
    }

    static void change(HasCalendar field, Consumer<CalendarModel> change) {
        CalendarModel calendar = of(field);
        change.accept(calendar);
        calendar.publish();
    }

    void changeLimits(Consumer<Limits<?>> change) {
        change.accept(limits);
        invalidate();
        owner.limitsChanged();
    }

    /** What the browser has been told of days and presets no longer holds. */
    void invalidate() {
        if (limits.days != null) {
            limits.days.run();
        }
        revision++;
        publish();
    }

    Registration addPreset(String label, SerializableFunction<LocalDate, DateRange> range) {
        Preset preset = new Preset(label, range);
        presets.add(preset);
        invalidate();
        return preset;
    }

    void publish() {
        Locale locale = owner.locale();
        Map<String, String> texts = new LinkedHashMap<>();
        TEXTS.forEach(key -> texts.put(key.substring(key.indexOf('.') + 1), owner.get(key)));
        Config config = new Config(
                kind == Kind.YEAR_MONTH ? Mode.MONTH : field instanceof HasRangeCalendar ? Mode.RANGE : Mode.DAY,
                button,
                locale.toLanguageTag(),
                RIGHT_TO_LEFT.contains(locale.getLanguage()),
                (firstDay == null ? firstDayIn(locale) : firstDay).getValue(),
                weekNumbers,
                Objects.toString(CalendarDays.dayOf(limits.min, kind), null),
                Objects.toString(CalendarDays.dayOf(limits.max, kind), null),
                Objects.toString(initialPosition, null),
                limits.hasUnavailableDays() || !presets.isEmpty() ? revision : 0,
                limits.days != null,
                limits.spans,
                presets.stream().map(preset -> preset.label).toList(),
                texts,
                Texts.localeOf(OTHER_END, owner.get(OTHER_END), locale).toLanguageTag());
        // Most fields of a view have the same, which a session then stores once.
        field.getElement()
                .setProperty(
                        CalendarWire.CONFIG_PROPERTY,
                        CalendarWire.CONFIGS.serialize(config).toString().intern());
    }

    /** The JDK goes by the country alone, and gives Sunday to a bare language such as German. */
    private static DayOfWeek firstDayIn(Locale locale) {
        if (!locale.getCountry().isEmpty() || locale.getUnicodeLocaleType("fw") != null) {
            return WeekFields.of(locale).getFirstDayOfWeek();
        }
        return switch (locale.getLanguage()) {
            case "", "en", "he", "iw", "hi", "id", "ja", "ko", "pt", "th", "ur" -> DayOfWeek.SUNDAY;
            case "ar", "fa" -> DayOfWeek.SATURDAY;
            default -> DayOfWeek.MONDAY;
        };
    }

    /** Half a range belongs to the value that it was begun over. */
    void restart() {
        if (opened || !(field instanceof HasCalendarPopup)) {
            field.getElement().setProperty(CalendarWire.RESTART_PROPERTY, ++serial);
        }
    }

    void setOpened(boolean open) {
        if (open != opened && !(open && (field.isReadOnly() || !field.isEnabled()))) {
            publish();
            field.getElement().setProperty(CalendarWire.OPEN_PROPERTY, ++serial + ":" + open);
            announce(open, false);
        }
    }

    private void announce(boolean open, boolean fromClient) {
        if (open != opened) {
            opened = open;
            ComponentUtil.fireEvent(field, new CalendarOpenedChangeEvent(field, fromClient, open));
        }
    }

    /** The next element starts closed. */
    @Override
    public void onComponentEvent(DetachEvent event) {
        field.getElement().removeProperty(CalendarWire.OPEN_PROPERTY).removeProperty(CalendarWire.ANSWER_PROPERTY);
        announce(false, false);
    }

    @Override
    public void handleEvent(DomEvent event) {
        Message message;
        YearMonth from;
        LocalDate today;
        try {
            message = CalendarWire.MESSAGES.fromFormText(
                    event.getEventData().path(Wire.DETAIL).asString(""));
            if (message == null) {
                return;
            }
            from = message.from() == null ? null : YearMonth.parse(message.from());
            today = message.today() == null ? null : LocalDate.parse(message.today());
        } catch (IllegalArgumentException | DateTimeException | JacksonException e) {
            LoggerFactory.getLogger(CalendarModel.class).debug("Refused a malformed message from a calendar", e);
            return;
        }
        if (message.opened() != null && field instanceof HasCalendarPopup) {
            announce(message.opened(), true);
        }
        Integer months = message.months();
        if (from != null
                && today != null
                && months != null
                && months >= 1
                && months <= CalendarWire.MAX_MONTHS
                && isInEra(from.getYear())
                && isInEra(today.getYear())) {
            Answer answer = new Answer(
                    ++serial,
                    revision,
                    from.toString(),
                    months,
                    CalendarDays.describe(limits, kind, from, months),
                    presetsOn(today));
            field.getElement()
                    .setProperty(
                            CalendarWire.ANSWER_PROPERTY,
                            CalendarWire.ANSWERS.serialize(answer).toString());
        }
    }

    private List<String> presetsOn(LocalDate today) {
        return presets.stream()
                .map(preset -> preset.range.apply(today))
                .map(range ->
                        isInEra(range.start().getYear()) && isInEra(range.end().getYear()) && owner.allows(range)
                                ? range.toString()
                                : "")
                .toList();
    }

    static boolean isInEra(int year) {
        return year >= 1 && year <= 9999;
    }

    private final class Preset implements Registration {
        private static final long serialVersionUID = 1L;

        final String label;
        final SerializableFunction<LocalDate, DateRange> range;

        Preset(String label, SerializableFunction<LocalDate, DateRange> range) {
            this.label = label;
            this.range = range;
        }

        @Override
        public void remove() {
            presets.remove(this);
            invalidate();
        }
    }
}
