/** Not API: what the fields and the form both need to know of initial values and Binders. */
@NullMarked
package org.vaadin.addons.formwork.field.internal;

import org.jspecify.annotations.NullMarked;
