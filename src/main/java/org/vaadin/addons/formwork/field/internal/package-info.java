/** Not API: what the fields and the form share: texts, browser modules, initial values and Binders. */
@NullMarked
package org.vaadin.addons.formwork.field.internal;

import org.jspecify.annotations.NullMarked;
