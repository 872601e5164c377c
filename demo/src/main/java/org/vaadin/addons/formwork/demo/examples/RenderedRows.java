package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Emphasis;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import org.vaadin.addons.formwork.checklist.Checklist;

public class RenderedRows extends Div {
    public RenderedRows() {
        var sides = new Checklist<>("Sides", "Salad", "Fries", "Rice", "Bread");
        sides.setHelperText("Pick one or two");
        sides.setMinSelected(1);
        sides.setMaxSelected(2);
        sides.setRenderer(new ComponentRenderer<>(side -> new Span(new Text(side + " "), new Emphasis("+2 €"))));
        sides.setRowIndicator(VaadinIcon.HEART.create());
        sides.setSelectAllIndicators(VaadinIcon.HEART.create(), VaadinIcon.HEART_O.create());
        add(sides);
    }
}
