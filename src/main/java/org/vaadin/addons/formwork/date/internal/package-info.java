/** Not API: what travels between the server and the element, public only for the testers. */
@NullMarked
package org.vaadin.addons.formwork.date.internal;

import org.jspecify.annotations.NullMarked;
