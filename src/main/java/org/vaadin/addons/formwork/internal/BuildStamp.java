package org.vaadin.addons.formwork.internal;

import java.io.InvalidObjectException;
import java.io.Serializable;

/** Ties a stored session to the build that wrote it. Every class that can be the first of ours in a session holds one. */
public final class BuildStamp implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A hash of the sources, so every node that runs this code has the same. */
    public static final BuildStamp CURRENT = new BuildStamp(
            PropertyFiles.read(BuildStamp.class, "modules.properties").getOrDefault("build", "unknown"));

    private final String id;

    BuildStamp(String id) {
        this.id = id;
    }

    private Object readResolve() throws InvalidObjectException {
        if (!id.equals(CURRENT.id)) {
            throw new InvalidObjectException("This session was stored by another build of Formwork (" + id
                    + "; this is " + CURRENT.id + "), and only that build can read it. Start a new session.");
        }
        return CURRENT;
    }
}
