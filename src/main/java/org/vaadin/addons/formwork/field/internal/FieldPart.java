package org.vaadin.addons.formwork.field.internal;

import com.vaadin.flow.component.Component;

/** A value inside a field that a Binder binds by itself, and that is reset and validated with that field. */
public interface FieldPart {
    Component getGroup();
}
