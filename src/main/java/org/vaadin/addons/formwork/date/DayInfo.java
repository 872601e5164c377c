package org.vaadin.addons.formwork.date;

import java.io.Serializable;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a {@link DayProvider} says of one day. It cannot be changed, and all of it is shown as text. */
public final class DayInfo implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Pattern PART_NAMES = Pattern.compile("[\\w-]+( [\\w-]+)*");
    private static final DayInfo AVAILABLE = new DayInfo(null, null, null);

    private final @Nullable String text;
    private final @Nullable String partName;
    private final @Nullable String reason;

    private DayInfo(@Nullable String text, @Nullable String partName, @Nullable String reason) {
        this.text = text;
        this.partName = partName;
        this.reason = reason;
    }

    /** A day that can be picked. */
    public static DayInfo available() {
        return AVAILABLE;
    }

    /** A day that cannot be picked, and is an error if it is typed. The reason is spoken and shown, and may be empty. */
    public static DayInfo unavailable(String reason) {
        return new DayInfo(null, null, Objects.requireNonNull(reason));
    }

    /** The same day with a short text below its number, such as a price. About five characters fit. */
    public DayInfo withText(@Nullable String text) {
        return new DayInfo(text, partName, reason);
    }

    /**
     * The same day with a part name to style it by, or several with a space between them.
     *
     * @throws IllegalArgumentException for any character but letters, digits, _ and -
     */
    public DayInfo withPartName(@Nullable String partName) {
        if (partName != null && !PART_NAMES.matcher(partName).matches()) {
            throw new IllegalArgumentException("\"" + partName + "\" is no part name. Use letters, digits, _ and -.");
        }
        return new DayInfo(text, partName, reason);
    }

    /** Whether the day can be picked. */
    public boolean isAvailable() {
        return reason == null;
    }

    /** Why the day cannot be picked, or null if it can. */
    public @Nullable String getUnavailableReason() {
        return reason;
    }

    /** The text below the day's number, or null. */
    public @Nullable String getText() {
        return text;
    }

    /** The part name, or null. */
    public @Nullable String getPartName() {
        return partName;
    }
}
