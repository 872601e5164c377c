package org.vaadin.addons.formwork.checklist;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;

/** Marks where the select-all box stands, at any depth in any layout inside a {@link Checklist}. */
@Tag("fw-checklist-select-all")
public class ChecklistSelectAll extends Component {
    private static final long serialVersionUID = 1L;

    /** A place for the select-all box. */
    public ChecklistSelectAll() {}
}
