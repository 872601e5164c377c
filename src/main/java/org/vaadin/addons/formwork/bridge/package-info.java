/** Moves typed values between a Java component and its web component, and keeps sessions serializable. */
@NullMarked
package org.vaadin.addons.formwork.bridge;

import org.jspecify.annotations.NullMarked;
