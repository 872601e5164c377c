package org.vaadin.addons.formwork.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.bridge.SerializerException;
import tools.jackson.databind.JsonNode;

/** What the browser sends on a submit: a name and a text for each control that the server knows nothing of. */
record Submission(boolean fromClient, List<List<String>> entries) {

    static Optional<Submission> read(JsonNode detail) {
        try {
            return Optional.ofNullable(Serializer.of(Submission.class).fromFormText(detail.asString("")))
                    .filter(Submission::isWellFormed);
        } catch (SerializerException e) {
            LoggerFactory.getLogger(Form.class).debug("Refused a malformed submit", e);
            return Optional.empty();
        }
    }

    private boolean isWellFormed() {
        return entries != null
                && entries.stream().allMatch(entry -> entry != null && entry.size() == 2 && !entry.contains(null));
    }

    /** The browser has no say under a name that the server knows. */
    FormValues valuesWith(Map<String, List<String>> known) {
        Map<String, List<String>> all = new LinkedHashMap<>(known);
        for (List<String> entry : entries) {
            if (!known.containsKey(entry.get(0))) {
                all.computeIfAbsent(entry.get(0), name -> new ArrayList<>()).add(entry.get(1));
            }
        }
        return FormValues.ofLists(all);
    }
}
