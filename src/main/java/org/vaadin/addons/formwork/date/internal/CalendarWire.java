package org.vaadin.addons.formwork.date.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.date.DateRange;

/** What a calendar and the server exchange beside the value. wire.ts is its twin. Dates are ISO texts. */
public final class CalendarWire {
    /** The property with the JSON of the {@link Config}. */
    public static final String CONFIG_PROPERTY = "calendarConfig";

    /** The property with the JSON of the last {@link Answer}. */
    public static final String ANSWER_PROPERTY = "calendarAnswer";

    /** The property that holds "serial:true" or "serial:false" when Java opens or closes the pop-up. */
    public static final String OPEN_PROPERTY = "calendarCommand";

    /** The property that changes whenever Java has set the value, be it to an equal one. */
    public static final String RESTART_PROPERTY = "calendarRestart";

    /** The event whose detail is the JSON of a {@link Message}. */
    public static final String EVENT = "fw-calendar";

    /** The most months in one question: three years, for a grid of months. */
    public static final int MAX_MONTHS = 36;

    public static final Serializer<Config> CONFIGS = Serializer.of(Config.class).withoutModules();
    public static final Serializer<Message> MESSAGES =
            Serializer.of(Message.class).withoutModules();
    public static final Serializer<Answer> ANSWERS = Serializer.of(Answer.class).withoutModules();

    /** The values of the inline calendars. */
    @SuppressWarnings("NullAway") // Any serializer takes null.
    public static final Serializer<@Nullable LocalDate> DAYS =
            Serializer.of(LocalDate.class).withoutModules();

    @SuppressWarnings("NullAway")
    public static final Serializer<@Nullable DateRange> RANGES =
            Serializer.of(DateRange.class).withoutModules();

    private CalendarWire() {}

    /** What a pick gives. */
    public enum Mode {
        DAY,
        RANGE,
        MONTH
    }

    /**
     * All that a calendar needs to open without the server.
     *
     * @param firstDay from 1 for Monday to 7 for Sunday
     * @param revision changes when what the server said of days no longer holds, and is 0 if it has nothing to say
     * @param dayTexts whether days may have a text
     * @param spans whether a range may have unavailable days in it
     */
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    public record Config(
            Mode mode,
            boolean button,
            String language,
            boolean rtl,
            int firstDay,
            boolean weekNumbers,
            @Nullable String min,
            @Nullable String max,
            @Nullable String initial,
            int revision,
            boolean dayTexts,
            boolean spans,
            List<String> presets,
            Map<String, String> texts,
            String otherEndLanguage) {}

    /** Says that the pop-up has opened or closed, or asks about the months from one on, or both. */
    public record Message(
            @Nullable Boolean opened,
            @Nullable String from,
            @Nullable Integer months,
            @Nullable String today) {}

    /** A day that is not an ordinary one. In a grid of months, the first day stands for its month. */
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    public record Day(
            @Nullable Boolean unavailable,
            @Nullable String part,
            @Nullable String text,
            @Nullable String reason) {}

    /**
     * Names its own months and revision, so that it can be applied whenever it arrives.
     *
     * @param presets each as an ISO interval, or empty if it cannot be picked
     */
    public record Answer(
            int serial, int revision, String from, int months, Map<String, Day> days, List<String> presets) {}
}
