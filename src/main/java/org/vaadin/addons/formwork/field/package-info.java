/** What all Formwork fields share: a form name, validation and texts. */
@NullMarked
package org.vaadin.addons.formwork.field;

import org.jspecify.annotations.NullMarked;
