package org.vaadin.addons.formwork.field.internal;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.ComponentEventListener;
import java.util.Locale;
import java.util.Map;
import org.vaadin.addons.formwork.internal.PropertyFiles;

/** The precompiled browser modules in the jar. Their names carry a content hash, which an annotation could not. */
public enum BrowserModule implements ComponentEventListener<AttachEvent> {
    CALENDAR,
    CHECKBOX,
    CHECKLIST,
    DATE,
    FORM;

    private static final Map<String, String> FILES = PropertyFiles.read(PropertyFiles.class, "modules.properties");

    /** The module's path below the application's context root. */
    public String path() {
        String file = FILES.get(name().toLowerCase(Locale.ROOT));
        if (file == null) {
            throw new IllegalStateException("Formwork's browser code is missing. Build Formwork with Maven.");
        }
        return "VAADIN/static/formwork/" + file;
    }

    /** Loads the module for a component that has been attached, once for each UI. */
    @Override
    public void onComponentEvent(AttachEvent event) {
        event.getUI().getPage().addJsModule("context://" + path());
    }
}
