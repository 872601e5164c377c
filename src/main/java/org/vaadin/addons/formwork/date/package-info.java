/** Dates and times that are typed segment by segment. */
@NullMarked
package org.vaadin.addons.formwork.date;

import org.jspecify.annotations.NullMarked;
