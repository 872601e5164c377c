/** Not API: the names and limits of the protocol, public only for the fields and their testers. */
@NullMarked
package org.vaadin.addons.formwork.bridge.internal;

import org.jspecify.annotations.NullMarked;
