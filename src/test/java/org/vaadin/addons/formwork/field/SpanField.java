package org.vaadin.addons.formwork.field;

import com.vaadin.flow.component.Tag;
import java.io.Serializable;
import org.vaadin.addons.formwork.bridge.Serializer;

/** A field as a user would write one. */
@Tag("test-span")
class SpanField extends SyncedField<SpanField, SpanField.Span> {
    record Span(int from, int to) implements Serializable {}

    static final Serializer<Span> SPANS = Serializer.of(Span.class);

    SpanField() {
        super(new Span(0, 9), SPANS);
    }

    @Override
    protected boolean accepts(Span span) {
        return span.from() <= span.to();
    }

    @Override
    protected String findProblem(Span span) {
        return span.from() == span.to() ? "Too short" : null;
    }
}
