/** Browserless Test testers, which act as a user would and refuse what a user could not do. */
@NullMarked
package org.vaadin.addons.formwork.testing;

import org.jspecify.annotations.NullMarked;
