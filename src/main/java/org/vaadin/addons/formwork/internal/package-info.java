/** Not API: how Formwork's packages reach Flow and its sessions. It may change in any release. */
@NullMarked
package org.vaadin.addons.formwork.internal;

import org.jspecify.annotations.NullMarked;
