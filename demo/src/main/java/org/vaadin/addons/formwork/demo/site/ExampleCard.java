package org.vaadin.addons.formwork.demo.site;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.field.FormField;

/** An example, live beside its source and the values that the server has. */
class ExampleCard extends Section {
    private static final int MAX_VALUE_LENGTH = 160;

    ExampleCard(String title, String summary, Component example) {
        addClassName("example");
        example.addClassName("live");
        Div values = new Div();
        values.addClassName("values");
        fieldsIn(example).forEach(field -> values.add(serverValueOf(field)));
        if (values.getComponentCount() > 0) {
            values.addComponentAsFirst(new H3("On the server"));
        }
        Div columns = new Div(new Div(example, values), new SourceCode(example.getClass()));
        columns.addClassName("columns");
        add(new H2(title), new Paragraph(summary), columns);
    }

    private static Stream<FormField<?, ?>> fieldsIn(Component component) {
        return component instanceof FormField<?, ?> field
                ? Stream.of(field)
                : component.getChildren().flatMap(ExampleCard::fieldsIn);
    }

    private static Div serverValueOf(FormField<?, ?> field) {
        Code value = new Code(shorten(field.getValue()));
        field.addValueChangeListener(event -> value.setText(shorten(event.getValue())));
        return new Div(
                new Span(Objects.requireNonNullElse(
                        field.getLabel(), field.getAriaLabel().orElse("Value"))),
                value);
    }

    private static String shorten(@Nullable Object value) {
        String text = String.valueOf(value);
        String size = value instanceof Collection<?> items ? " (" + items.size() + " items)" : "";
        return text.length() > MAX_VALUE_LENGTH ? text.substring(0, MAX_VALUE_LENGTH) + "…" + size : text;
    }
}
