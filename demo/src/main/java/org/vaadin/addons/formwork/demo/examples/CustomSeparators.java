package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import org.vaadin.addons.formwork.date.DateInput;
import org.vaadin.addons.formwork.date.Segment;
import org.vaadin.addons.formwork.date.Separator;

public class CustomSeparators extends Div {
    public CustomSeparators() {
        var date = new DateInput("Composed");
        date.setSegments(
                Segment.day().withPlaceholder("day").withLeadingZero(false),
                Separator.of(VaadinIcon.ANGLE_RIGHT.create()),
                Segment.month().withPlaceholder("month"),
                Separator.of(" of "),
                Segment.year().withPlaceholder("year"));
        add(date);
    }
}
