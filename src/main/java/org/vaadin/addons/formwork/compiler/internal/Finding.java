package org.vaadin.addons.formwork.compiler.internal;

import com.sun.source.tree.Tree;

/** A bad capture: the expression that makes it, the kind of closure, and what is captured with what to do about it. */
record Finding(Tree place, String closure, String capture) {
    String message() {
        return "[Formwork] This serializable " + closure + " captures " + capture;
    }

    boolean isSameCapture(Finding other) {
        return place.equals(other.place) && capture.equals(other.capture);
    }
}
