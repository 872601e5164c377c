/** A real HTML form, and the values that it submits. */
@NullMarked
package org.vaadin.addons.formwork.form;

import org.jspecify.annotations.NullMarked;
