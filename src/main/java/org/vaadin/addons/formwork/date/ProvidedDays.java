package org.vaadin.addons.formwork.date;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.internal.Elements;

/** Asks a day provider, and keeps its answer until the response: one edit is validated several times. */
final class ProvidedDays implements SerializableRunnable {
    private static final long serialVersionUID = 1L;

    private record Fetched(DateRange range, Map<LocalDate, DayInfo> days) {}

    final DayProvider provider;
    private final Element field;
    private transient @Nullable List<Fetched> kept;

    ProvidedDays(Element field, DayProvider provider) {
        this.field = field;
        this.provider = provider;
    }

    /** At least the days of the range. */
    Map<LocalDate, DayInfo> in(DateRange range) {
        for (Fetched fetched : kept == null ? List.<Fetched>of() : kept) {
            if (!fetched.range().start().isAfter(range.start())
                    && !fetched.range().end().isBefore(range.end())) {
                return fetched.days();
            }
        }
        Map<LocalDate, DayInfo> days =
                Objects.requireNonNull(provider.fetch(range), "A DayProvider must not return null");
        if (kept == null && field.getComponent().filter(Component::isAttached).isPresent()) {
            kept = new ArrayList<>();
            Elements.beforeResponse(field, this);
        }
        if (kept != null) {
            kept.add(new Fetched(range, days));
        }
        return days;
    }

    /** Forgets the answers. */
    @Override
    public void run() {
        kept = null;
    }
}
