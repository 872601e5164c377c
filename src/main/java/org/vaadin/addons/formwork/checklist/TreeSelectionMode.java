package org.vaadin.addons.formwork.checklist;

/** Which nodes of a tree a {@link Checklist}'s value holds, and whether a parent's box acts on the nodes below it. */
public enum TreeSelectionMode {
    /** The value holds leaves only. A parent's box ticks and clears the leaves below it. The default. */
    LEAVES,
    /** As {@link #LEAVES}, but the value also holds each parent whose children are all in it. */
    LEAVES_AND_PARENTS,
    /** Each node has a tick of its own, which changes no other. */
    INDEPENDENT
}
