package org.vaadin.addons.formwork.bridge;

import com.vaadin.flow.signals.Signal;
import java.io.Serializable;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One read of a source signal, which a later one is compared with. A session stores it without the value itself. */
final class Reading<V extends @Nullable Object> implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MAX_PARTS = 1000;

    private final SignalReads reads;
    private final transient @Nullable List<V> value;
    /** The value's plain parts, or null if it has others. They stay as they were when the value is changed in place. */
    private final @Nullable List<@Nullable Object> parts;

    private Reading(Signal<V> source, @Nullable Reading<V> last) {
        List<V> read = new ArrayList<>(1);
        reads = SignalReads.of(() -> read.add(source.get()));
        value = read;
        if (last != null && last.isOf(value()) && !last.reads.haveChanged()) {
            parts = last.parts;
        } else {
            List<@Nullable Object> found = new ArrayList<>();
            parts = collectParts(value(), found) ? found : null;
        }
    }

    /** Reads the source, so that a running effect depends on it. */
    static <V extends @Nullable Object> Reading<V> of(Signal<V> source, @Nullable Reading<V> last) {
        return new Reading<>(source, last);
    }

    V value() {
        return Objects.requireNonNull(value).getFirst();
    }

    boolean differsFrom(Reading<V> last) {
        if (parts != null || last.parts != null) {
            return !Objects.equals(parts, last.parts);
        }
        // Of the same object, or one from before a restore, only the signal can tell.
        return (last.value == null || last.isOf(value()))
                ? last.reads.haveChanged()
                : !Objects.equals(value(), last.value());
    }

    @SuppressWarnings("ReferenceEquality") // An object that was changed in place still equals itself.
    private boolean isOf(V other) {
        return value != null && value() == other;
    }

    private static boolean collectParts(@Nullable Object value, List<@Nullable Object> parts) {
        if (parts.size() > MAX_PARTS) {
            return false;
        }
        if (value == null || isPlain(value)) {
            return parts.add(value);
        }
        List<?> members = switch (value) {
            case Collection<?> items -> items.size() > MAX_PARTS ? null : new ArrayList<>(items);
            case Map<?, ?> map -> map.size() > MAX_PARTS ? null : Arrays.asList(map.keySet(), map.values());
            case Record record -> componentsOf(record);
            default -> null;
        };
        if (members == null) {
            return false;
        }
        parts.add((value instanceof Record ? value.getClass().getName() : "") + "/" + members.size());
        return members.stream().allMatch(member -> collectParts(member, parts));
    }

    private static boolean isPlain(Object value) {
        return value instanceof Enum
                || value.getClass().getPackageName().equals("java.time")
                || Set.of(
                                String.class,
                                Boolean.class,
                                Character.class,
                                Byte.class,
                                Short.class,
                                Integer.class,
                                Long.class,
                                Float.class,
                                Double.class,
                                BigInteger.class,
                                BigDecimal.class,
                                UUID.class,
                                Locale.class)
                        .contains(value.getClass());
    }

    private static @Nullable List<@Nullable Object> componentsOf(Record record) {
        List<@Nullable Object> components = new ArrayList<>();
        try {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                component.getAccessor().setAccessible(true);
                components.add(component.getAccessor().invoke(record));
            }
            return components;
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            return null;
        }
    }
}
