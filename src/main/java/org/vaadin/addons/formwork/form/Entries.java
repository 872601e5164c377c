package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.json.JsonMapper;

/** What one submit carries, by name: from the server's fields, its hidden values, and the browser's own controls. */
final class Entries implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Set<String> browserNames;
    private final List<Component> submitted;
    private final Map<String, List<String>> others;
    private Map<String, List<String>> fields;
    private Map<String, String> hidden;

    /** Takes all now: the application may disable or remove the form before the browser has answered. */
    Entries(Form form, Members members) {
        List<Member> included = members.submitted();
        submitted = included.stream().map(Member::component).toList();
        browserNames = members.browserNames();
        others = members.textFieldValues();
        fields = members.values(included);
        hidden = form.hiddenValues.values();
    }

    void add(BrowserEntries entries) {
        others.putAll(entries.byName());
    }

    /** The browser has no say under a name that the server knows. */
    FormValues forListeners() {
        Map<String, List<String>> all = known();
        others.forEach(all::putIfAbsent);
        return FormValues.ofLists(all);
    }

    /** Takes in what listeners have set. Disabling or hiding the whole form for the save takes no field out of it. */
    void retakeFields(Form form) {
        Members members = Members.of(form);
        Place place = Place.of(form.getElement());
        boolean putAway = !place.isEnabled() || !place.isVisible();
        fields = members.values(members.fields().stream()
                .filter(member -> putAway ? submitted.contains(member.component()) : member.isSubmitted())
                .toList());
    }

    void retakeHidden(Form form) {
        hidden = form.hiddenValues.values();
    }

    String browserNamesJson() {
        return JsonMapper.shared().writeValueAsString(browserNames);
    }

    /** As server-values.ts reads it. If the page has moved on, it also gets back what its own controls had. */
    String actionJson(boolean pageMovedOn) {
        Map<String, List<String>> taken = new LinkedHashMap<>();
        if (pageMovedOn) {
            browserNames.forEach(name -> taken.put(name, List.of()));
            taken.putAll(others);
        }
        return JsonMapper.shared().writeValueAsString(Map.of("known", pairs(known()), "taken", pairs(taken)));
    }

    private Map<String, List<String>> known() {
        Map<String, List<String>> known = new LinkedHashMap<>();
        fields.forEach((name, texts) -> Members.append(known, name, texts));
        hidden.forEach((name, text) -> Members.append(known, name, List.of(text)));
        return known;
    }

    private static List<List<Object>> pairs(Map<String, List<String>> values) {
        return values.entrySet().stream()
                .map(entry -> List.of(entry.getKey(), entry.getValue()))
                .toList();
    }
}
