/** The javac plugin. Only its name and its options are public. It runs without Vaadin, so it imports only the JDK. */
@NullMarked
package org.vaadin.addons.formwork.compiler.internal;

import org.jspecify.annotations.NullMarked;
