package org.vaadin.addons.formwork.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.dom.Element;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vaadin.addons.formwork.field.FormField;
import org.vaadin.addons.formwork.internal.Elements;

/** The elements that belong to a form by HTML's rule: by a {@code form} attribute, or else by being inside it. */
final class Controls {
    private final List<Element> elements = new ArrayList<>();

    private Controls() {}

    static Controls of(Form form) {
        Controls controls = new Controls();
        String id = form.getId().orElse(null);
        Element root = id == null ? form.getElement() : topmost(form.getElement());
        Elements.walk(root, element -> {
            String named = element.getAttribute("form");
            if (named == null ? isInside(element, form.getElement()) : named.equals(id)) {
                controls.elements.add(element);
            }
            return true;
        });
        return controls;
    }

    private static Element topmost(Element element) {
        return element.getParent() == null ? element : topmost(element.getParent());
    }

    private static boolean isInside(Element element, Element form) {
        Element parent = element.getParent();
        return parent != null && (parent.equals(form) || (!parent.getTag().equals("form") && isInside(parent, form)));
    }

    /** Every component with a value, Formwork's or not. */
    Stream<Component> components() {
        return elements.stream()
                .flatMap(element -> element.getComponent().stream())
                .map(component -> ComponentUtil.getInnermostComponent(component.getElement()))
                .filter(HasValue.class::isInstance)
                .toList()
                .stream();
    }

    Stream<FormField<?, ?>> fields() {
        return components().filter(FormField.class::isInstance).map(component -> (FormField<?, ?>) component);
    }

    /** Whether the browser may hold values that the server does not. Raw HTML can contain any control. */
    boolean hasBrowserValues(Collection<Element> hiddenInputs) {
        return elements.stream()
                .filter(element -> !hiddenInputs.contains(element))
                .filter(element -> element.getComponent()
                        .filter(FormField.class::isInstance)
                        .isEmpty())
                .anyMatch(element -> element.hasAttribute("name")
                        || element.hasProperty("name")
                        || element.hasProperty("innerHTML"));
    }

    /** Shows every error, and moves focus to the first. A field that the user cannot correct does not count. */
    boolean validate() {
        List<Component> invalid = components()
                .filter(component -> isSubmitted(component) && !((HasValue<?, ?>) component).isReadOnly())
                .filter(component -> component instanceof FormField<?, ?> field
                        ? !field.validate()
                        : !OtherFields.validate(component))
                .toList();
        if (!invalid.isEmpty() && invalid.getFirst() instanceof Focusable<?> first) {
            first.focus();
        }
        return invalid.isEmpty();
    }

    /** Every name of a Formwork field, with no texts for one that submits nothing. */
    Map<String, List<String>> values() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        fields().forEach(field -> field.getFormValues()
                .forEach((name, texts) -> values.computeIfAbsent(name, key -> new ArrayList<>())
                        .addAll(isSubmitted(field) ? texts : List.of())));
        return values;
    }

    private static boolean isSubmitted(Component component) {
        return Elements.isEnabled(component.getElement()) && ComponentUtil.isEffectivelyVisible(component);
    }
}
