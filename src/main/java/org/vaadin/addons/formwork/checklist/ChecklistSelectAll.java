package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import org.jspecify.annotations.Nullable;

/** Marks where the select-all box stands, at any depth in any layout inside a {@link Checklist}. */
@Tag("fw-checklist-select-all")
public class ChecklistSelectAll extends Component {
    private static final long serialVersionUID = 1L;

    /** The browser moves it into the box's row, where Flow could not remove it. So it is only ever refilled. */
    private @Nullable Element labelHolder;

    /** A place for the select-all box, which has the list's text as its label. */
    public ChecklistSelectAll() {}

    /** A place for the select-all box, with a component as its label. */
    public ChecklistSelectAll(Component label) {
        setLabelComponent(label);
    }

    /** Shows a component as the box's label. Null, the default, shows the list's text. */
    public void setLabelComponent(@Nullable Component label) {
        if (labelHolder == null) {
            labelHolder = new Element("span").setAttribute("slot", "label");
            getElement().appendChild(labelHolder);
        }
        labelHolder.removeAllChildren();
        if (label != null) {
            labelHolder.appendChild(label.getElement());
        }
        getElement().setAttribute("data-labelled", label != null);
    }

    /** The component given to {@link #setLabelComponent}, or null. */
    public @Nullable Component getLabelComponent() {
        return getChildren().findFirst().orElse(null);
    }
}
