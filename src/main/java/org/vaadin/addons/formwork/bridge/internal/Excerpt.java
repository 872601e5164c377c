package org.vaadin.addons.formwork.bridge.internal;

/** Cuts text of unknown origin to a length that fits a message. */
public final class Excerpt {
    private Excerpt() {}

    public static String of(String text, int length) {
        return text.length() <= length ? text : text.substring(0, length) + "…";
    }
}
