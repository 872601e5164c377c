package org.vaadin.addons.formwork.bridge;

import java.time.temporal.TemporalAccessor;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.module.SimpleModule;

/** Jackson reads a number as a date by counting from 1970, so a posted {@code 20240305} would be the year 57386. */
final class StrictDates extends DelegatingDeserializer {
    private StrictDates(ValueDeserializer<?> delegate) {
        super(delegate);
    }

    static SimpleModule module() {
        return new SimpleModule("formwork-strict-dates").setDeserializerModifier(new ValueDeserializerModifier() {
            @Override
            public ValueDeserializer<?> modifyDeserializer(
                    DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> deserializer) {
                Class<?> type = bean.getBeanClass();
                boolean isDate = TemporalAccessor.class.isAssignableFrom(type)
                        && type.getSimpleName().matches("Local.*|YearMonth");
                return isDate ? new StrictDates(deserializer) : deserializer;
            }
        });
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
        return new StrictDates(delegate);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
        return parser.hasToken(JsonToken.VALUE_NUMBER_INT)
                ? context.reportInputMismatch(this, "Expected ISO text, not a number")
                : super.deserialize(parser, context);
    }
}
