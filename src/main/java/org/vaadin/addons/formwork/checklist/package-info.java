/** A list of checkboxes with select-all. */
@NullMarked
package org.vaadin.addons.formwork.checklist;

import org.jspecify.annotations.NullMarked;
