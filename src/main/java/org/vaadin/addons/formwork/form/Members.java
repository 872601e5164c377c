package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.value.HasValueChangeMode;
import com.vaadin.flow.dom.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.internal.Elements;

/**
 * The one model of what is in a form, as it is at this moment. Membership follows HTML's rule: by a {@code form}
 * attribute, or else by being inside. A field that the form has named belongs to it wherever it is attached.
 */
final class Members {
    private final Form form;
    private final List<Member> fields = new ArrayList<>();
    /** The names of enabled controls whose texts are the browser's to give. */
    private final Set<String> browserNames = new LinkedHashSet<>();

    private boolean needsBrowser;

    private Members(Form form) {
        this.form = form;
    }

    static Members of(Form form) {
        Members members = new Members(form);
        List<Place> roots = form.getId().isPresent() ? Place.pageAround(form) : List.of(Place.of(form.getElement()));
        roots.forEach(root -> members.collect(root, null));
        for (HasValue<?, ?> named : form.names.fields()) {
            if (named instanceof Component component
                    && component.isAttached()
                    && members.find(named).isEmpty()) {
                members.fields.add(new Member(component, Place.of(component.getElement()), false));
            }
        }
        return members;
    }

    private void collect(Place parent, @Nullable Component around) {
        for (Place place : parent.children()) {
            Element element = place.element();
            if (isPartOfVaadinsField(element, parent.element(), around)) {
                continue;
            }
            Component field = null;
            if (place.belongsTo(form)) {
                field = (Component)
                        Elements.componentOf(element, HasValue.class).orElse(null);
                add(place, field, around != null);
            }
            collect(place, field == null ? around : field);
        }
    }

    private void add(Place place, @Nullable Component field, boolean nested) {
        if (field != null) {
            fields.add(new Member(field, place, nested));
        }
        // A composite field may be made of one of ours, which has a name and constraints of its own.
        FormField<?, ?> ours =
                Elements.componentOf(place.element(), FormField.class).orElse(null);
        if (ours != null && !ours.equals(field)) {
            fields.add(new Member(ours, place, true));
        }
        boolean namedByForm = field != null && form.names.fields().contains((HasValue<?, ?>) field);
        if (ours == null && !namedByForm && place.isEnabled() && !form.hiddenValues.holds(place.element())) {
            List<String> names = namesIn(place.element());
            browserNames.addAll(names);
            boolean textField = field instanceof HasValueChangeMode
                    && ((HasValue<?, ?>) field).getEmptyValue() instanceof String
                    && !Set.of("checkbox", "radio", "file")
                            .contains(String.valueOf(place.element().getAttribute("type")));
            needsBrowser |= !names.isEmpty() && !textField;
        }
    }

    /** The boxes of a group are components too, but only the group knows their values. */
    private static boolean isPartOfVaadinsField(Element element, Element parent, @Nullable Component around) {
        return around != null
                && around.getElement().equals(parent)
                && parent.getTag().matches("vaadin-(checkbox|radio)-group")
                && !element.hasAttribute("slot");
    }

    /** A control without a name counts as one with the empty name, since the browser still has to check it. */
    private static List<String> namesIn(Element element) {
        List<String> names = new ArrayList<>();
        nameOf(element).ifPresent(names::add);
        String html = element.getProperty("innerHTML");
        if (html != null) {
            Jsoup.parseBodyFragment(html)
                    .select(":is(input, select, textarea, [name]):not([disabled], a)")
                    .forEach(control -> names.add(control.attr("name")));
        }
        return names;
    }

    private static Optional<String> nameOf(Element element) {
        return Optional.ofNullable(element.getProperty("name", element.getAttribute("name")));
    }

    List<Member> fields() {
        return fields;
    }

    Set<String> browserNames() {
        return browserNames;
    }

    /** Whether there is a control whose text the server cannot tell. */
    boolean needsBrowser() {
        return needsBrowser;
    }

    Optional<Member> find(HasValue<?, ?> field) {
        return fields.stream().filter(member -> member.field().equals(field)).findFirst();
    }

    Optional<Member> named(String name) {
        return fields.stream()
                .filter(member -> form.names.nameOf(member.field()).equals(Optional.of(name))
                        || nameOf(member.place().element()).equals(Optional.of(name))
                        || (member.component() instanceof FormField<?, ?> ours
                                && ours.getFormValues().containsKey(name)))
                .findFirst();
    }

    List<Member> submitted() {
        return fields.stream().filter(Member::isSubmitted).toList();
    }

    /** Every name of a field that the server answers for, with no texts for a field that is not among those submitted. */
    Map<String, List<String>> values(List<Member> submitted) {
        Set<Member> included = Collections.newSetFromMap(new IdentityHashMap<>());
        included.addAll(submitted);
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (Member member : fields) {
            valuesOf(member)
                    .forEach((name, texts) -> append(values, name, included.contains(member) ? texts : List.of()));
        }
        form.names.fields().stream()
                .filter(field -> !(field instanceof Component))
                .forEach(field -> form.names.valuesOf(field).forEach((name, texts) -> append(values, name, texts)));
        return values;
    }

    private Map<String, List<String>> valuesOf(Member member) {
        if (form.names.nameOf(member.field()).isPresent()) {
            return form.names.valuesOf(member.field());
        }
        if (member.component() instanceof FormField<?, ?> ours) {
            return ours.getFormValues();
        }
        // On a tab that was never opened, the browser has no input to post.
        return form.isAttached() && !member.component().isAttached() ? textOf(member) : Map.of();
    }

    /** What the named text fields hold, which spares asking the browser. */
    Map<String, List<String>> textFieldValues() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        submitted().forEach(member -> textOf(member).forEach((name, texts) -> append(values, name, texts)));
        values.keySet().retainAll(browserNames);
        return values;
    }

    private static Map<String, List<String>> textOf(Member member) {
        return nameOf(member.place().element())
                .filter(name -> member.component() instanceof HasValueChangeMode)
                .map(name ->
                        Map.of(name, List.of(Objects.toString(member.field().getValue(), ""))))
                .orElse(Map.of());
    }

    static void append(Map<String, List<String>> values, String name, List<String> texts) {
        values.computeIfAbsent(name, key -> new ArrayList<>()).addAll(texts);
    }
}
