package org.vaadin.addons.formwork.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.bridge.SerializerException;
import tools.jackson.databind.JsonNode;

/**
 * What the browser has for a submit: a name and a text for each control that the server knows nothing of.
 *
 * @param nativeButton whether a native submit button started it, and not Enter alone
 */
record BrowserEntries(boolean nativeButton, List<List<String>> entries) {
    static final BrowserEntries NONE = new BrowserEntries(false, List.of());

    static Optional<BrowserEntries> read(JsonNode json) {
        try {
            return Optional.ofNullable(
                            Serializer.of(BrowserEntries.class).withoutModules().fromFormText(json.asString("")))
                    .filter(BrowserEntries::isWellFormed);
        } catch (SerializerException e) {
            LoggerFactory.getLogger(Form.class).debug("Refused a malformed submit", e);
            return Optional.empty();
        }
    }

    private boolean isWellFormed() {
        return entries != null
                && entries.stream().allMatch(entry -> entry != null && entry.size() == 2 && !entry.contains(null));
    }

    Map<String, List<String>> byName() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        entries.forEach(entry -> Members.append(values, entry.get(0), List.of(entry.get(1))));
        return values;
    }
}
