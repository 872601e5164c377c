package org.vaadin.addons.formwork.checkbox;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.Serializer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.StringNode;

/** A checkbox's value travels as the name of its state, which is never null. */
enum StateNames implements Serializer<@Nullable Boolean> {
    INSTANCE;

    private static final Serializer<CheckState> STATES =
            Serializer.of(CheckState.class).withoutModules();

    @Override
    public JsonNode serialize(@Nullable Boolean value) {
        return StringNode.valueOf(CheckState.of(value).name());
    }

    @Override
    public @Nullable Boolean deserialize(JsonNode json) {
        CheckState state = STATES.deserialize(json);
        if (state == null) {
            throw new IllegalArgumentException("null is no state");
        }
        return state.toValue();
    }
}
