package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import org.vaadin.addons.formwork.checkbox.Checkbox;
import org.vaadin.addons.formwork.field.FieldVariant;

public class CustomCheckboxes extends Div {
    public CustomCheckboxes() {
        var star = new Checkbox("Favourite", true);
        star.setCheckedIndicator(VaadinIcon.STAR.create());
        star.getStyle().set("--fw-box-checked-background", "#b45309");

        var link = new Checkbox();
        link.setLabelComponent(new Span(new Text("I have read about "), new Anchor("forms", "forms")));

        var bare = new Checkbox("Unstyled");
        bare.addThemeVariants(FieldVariant.UNSTYLED);

        add(star, link, bare);
    }
}
