/** Not API: public only so that Formwork's packages can share it. It may change in any release. */
@NullMarked
package org.vaadin.addons.formwork.internal;

import org.jspecify.annotations.NullMarked;
