package org.vaadin.addons.formwork.testing;

import com.vaadin.browserless.ComponentTester;
import com.vaadin.browserless.Tests;
import java.util.List;
import java.util.Map;
import org.vaadin.addons.formwork.bridge.internal.Wire;
import org.vaadin.addons.formwork.form.Form;
import tools.jackson.databind.json.JsonMapper;

/** Submits a {@link Form} as a user would. */
@Tests(Form.class)
public class FormTester extends ComponentTester<Form> {

    /** Wraps a form. */
    public FormTester(Form form) {
        super(form);
    }

    /** Submits the form, as Enter in a field does. */
    public void submit() {
        submit(Map.of());
    }

    /** Submits the form, with what the browser would send for its controls other than Formwork's fields. */
    public void submit(Map<String, String> otherValues) {
        ensureComponentIsUsable();
        JsonMapper json = JsonMapper.shared();
        List<List<String>> entries = otherValues.entrySet().stream()
                .map(entry -> List.of(entry.getKey(), entry.getValue()))
                .toList();
        String detail = json.writeValueAsString(Map.of("nativeButton", false, "entries", entries));
        fireDomEvent("fw-submit", json.createObjectNode().put(Wire.DETAIL, detail));
        roundTrip();
    }
}
