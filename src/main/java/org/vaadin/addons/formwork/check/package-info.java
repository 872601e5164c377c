/** Finds, in a unit test, the mistakes that otherwise first show in a cluster. */
@NullMarked
package org.vaadin.addons.formwork.check;

import org.jspecify.annotations.NullMarked;
