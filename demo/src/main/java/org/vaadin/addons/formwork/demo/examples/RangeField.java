package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.dependency.StyleSheet;
import java.io.Serializable;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.field.SyncedField;

@Tag("demo-range-field")
@JsModule("context://demo/range-field.js")
@StyleSheet("context://demo/range-field.css")
public class RangeField extends SyncedField<RangeField, RangeField.Range> {
    public record Range(int from, int to) implements Serializable {}

    public RangeField(String label, int min, int max) {
        super(new Range(min, max), Serializer.of(Range.class));
        setLabel(label);
        getElement().setProperty("min", min).setProperty("max", max);
    }

    @Override
    protected boolean accepts(Range range) {
        return getEmptyValue().from() <= range.from()
                && range.from() <= range.to()
                && range.to() <= getEmptyValue().to();
    }
}
