package org.vaadin.addons.formwork.date;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads patterns such as {@code dd.MM.yyyy} into parts. The JDK compiles them, but does not show the result. */
final class Patterns {
    /** A run of one letter, quoted text, or any other character. */
    private static final Pattern TOKEN = Pattern.compile("(([A-Za-z])\\2*+)|'((?:[^']++|'')*+)'|[^']");

    private static final Pattern DIRECTION_MARKS = Pattern.compile("[\\u200e\\u200f\\u061c]");

    private Patterns() {}

    static List<FormatPart> ofLocale(Kind kind, Locale locale, boolean seconds) {
        // Locales also use eras, month names and other ways to write the hours, which all have a numeric equivalent.
        StringBuilder plain = new StringBuilder();
        Matcher token = TOKEN.matcher(
                DIRECTION_MARKS.matcher(kind.patternOf(locale, seconds)).replaceAll(""));
        boolean twelveHours = false;
        boolean period = false;
        while (token.find()) {
            String letters = token.group(1);
            twelveHours |= letters != null && letters.matches("[hK]+");
            period |= letters != null && letters.matches("[aB]+");
            plain.append(
                    letters == null
                            ? token.group()
                            : letters.replaceAll("[GEz]", "")
                                    .replaceAll("[ML]{3,}", "MM")
                                    .replace('B', 'a')
                                    .replace('K', 'h')
                                    .replace('k', 'H')
                                    .replace('Y', 'y'));
        }
        List<FormatPart> parts = read(plain.toString().strip() + (twelveHours && !period ? " a" : ""));
        if (!twelveHours) {
            parts.removeIf(part -> part instanceof Segment segment && segment.type == SegmentType.DAY_PERIOD);
        }
        return checked(kind, parts, "The format of " + locale);
    }

    /** Puts one text between the segments of the date, or of a time alone. Endings such as Korean's full stop go. */
    static List<FormatPart> separated(List<FormatPart> parts, Kind kind, @Nullable String separator) {
        if (separator == null) {
            return parts;
        }
        Set<SegmentType> joined = kind == Kind.TIME
                ? EnumSet.range(SegmentType.HOUR, SegmentType.SECOND)
                : EnumSet.range(SegmentType.YEAR, SegmentType.DAY);
        List<FormatPart> result = new ArrayList<>();
        List<FormatPart> between = new ArrayList<>();
        boolean afterJoined = false;
        for (FormatPart part : parts) {
            if (part instanceof Segment segment) {
                boolean isJoined = joined.contains(segment.type);
                if (!isJoined && !afterJoined) {
                    result.addAll(between);
                } else if (!result.isEmpty()) {
                    result.add(Separator.of(isJoined && afterJoined ? separator : " "));
                }
                result.add(segment);
                between.clear();
                afterJoined = isJoined;
            } else {
                between.add(part);
            }
        }
        result.addAll(afterJoined ? List.of() : between);
        return List.copyOf(result);
    }

    static List<FormatPart> parse(Kind kind, String pattern) {
        List<FormatPart> parts = checked(kind, read(pattern), "The format \"" + pattern + "\"");
        boolean twelveHours = TOKEN.matcher(pattern).results().anyMatch(token -> "h".equals(token.group(2)));
        if (twelveHours != has(parts, SegmentType.DAY_PERIOD)) {
            throw new IllegalArgumentException("The format \"" + pattern + "\" must have both h and a, or H alone.");
        }
        return parts;
    }

    static boolean has(List<FormatPart> parts, SegmentType type) {
        for (FormatPart part : parts) {
            if (part instanceof Segment segment && segment.type == type) {
                return true;
            }
        }
        return false;
    }

    static List<FormatPart> checked(Kind kind, List<FormatPart> parts, String what) {
        Set<SegmentType> seen = EnumSet.noneOf(SegmentType.class);
        for (FormatPart part : parts) {
            if (part instanceof Segment segment && !(kind.allows(segment.type) && seen.add(segment.type))) {
                throw new IllegalArgumentException(what + " has a " + segment.type + " segment too many.");
            }
        }
        for (SegmentType type : kind.required()) {
            if (!seen.contains(type)) {
                throw new IllegalArgumentException(what + " has no " + type + " segment.");
            }
        }
        return List.copyOf(parts);
    }

    private static List<FormatPart> read(String pattern) {
        List<FormatPart> parts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Matcher token = TOKEN.matcher(pattern);
        for (int at = 0; at < pattern.length(); at = token.end()) {
            if (!token.region(at, pattern.length()).lookingAt()) {
                throw new IllegalArgumentException("The format \"" + pattern + "\" has a quote that is not closed.");
            }
            if (token.group(1) != null) {
                flush(text, parts);
                parts.add(segmentOf(token.group(1), pattern));
            } else if (token.group(3) != null) {
                text.append(token.group(3).isEmpty() ? "'" : token.group(3).replace("''", "'"));
            } else {
                text.append(token.group());
            }
        }
        flush(text, parts);
        return parts;
    }

    private static void flush(StringBuilder text, List<FormatPart> parts) {
        if (!text.isEmpty()) {
            parts.add(Separator.of(text.toString()));
            text.setLength(0);
        }
    }

    private static Segment segmentOf(String letters, String pattern) {
        SegmentType type = switch (letters) {
            case "y", "yy", "yyy", "yyyy", "u", "uuuu" -> SegmentType.YEAR;
            case "M", "MM", "L", "LL" -> SegmentType.MONTH;
            case "d", "dd" -> SegmentType.DAY;
            case "H", "HH", "h", "hh" -> SegmentType.HOUR;
            case "m", "mm" -> SegmentType.MINUTE;
            case "s", "ss" -> SegmentType.SECOND;
            case "a" -> SegmentType.DAY_PERIOD;
            default ->
                throw new IllegalArgumentException("The format \"" + pattern + "\" has " + letters
                        + ", which is none of yyyy, M, MM, d, dd, H, HH, h, hh, mm, ss and a."
                        + " Put literal letters in single quotes.");
        };
        return Segment.of(type).withLeadingZero(letters.length() > 1);
    }
}
