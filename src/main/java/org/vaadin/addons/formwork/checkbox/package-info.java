/** A checkbox with a mixed state. */
@NullMarked
package org.vaadin.addons.formwork.checkbox;

import org.jspecify.annotations.NullMarked;
