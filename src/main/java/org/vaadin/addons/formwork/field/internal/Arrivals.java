package org.vaadin.addons.formwork.field.internal;

import com.vaadin.flow.component.UI;
import java.io.Serializable;
import org.vaadin.addons.formwork.internal.FlowInternals;

/** Tells a component's real attaching from a resync and from a preserved refresh, which the user does not see as one. */
public final class Arrivals implements Serializable {
    private static final long serialVersionUID = 1L;

    private int uiId = -1;

    /** Call it on each attach. */
    public boolean isNew(UI ui) {
        int before = uiId;
        uiId = ui.getUIId();
        // The page before a refresh stays in the session until the end of the request that replaces it.
        boolean refreshed = before >= 0 && before != uiId && ui.getSession().getUIById(before) != null;
        return !refreshed && !FlowInternals.isResyncing(ui);
    }
}
