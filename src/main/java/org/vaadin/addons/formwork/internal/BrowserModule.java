package org.vaadin.addons.formwork.internal;

import com.vaadin.flow.component.UI;
import java.util.Locale;
import java.util.Map;

/** The precompiled browser modules in the jar. Their names carry a content hash, which an annotation could not. */
public enum BrowserModule {
    CHECKBOX,
    CHECKLIST,
    DATE,
    FORM;

    private static final Map<String, String> FILES = PropertyFiles.read("modules.properties");

    /** The module's path below the application's context root. */
    public String path() {
        String file = FILES.get(name().toLowerCase(Locale.ROOT));
        if (file == null) {
            throw new IllegalStateException("Formwork's browser code is missing. Build Formwork with Maven.");
        }
        return "VAADIN/static/formwork/" + file;
    }

    /** Loads the module, once for each UI. */
    public void loadInto(UI ui) {
        ui.getPage().addJsModule("context://" + path());
    }
}
