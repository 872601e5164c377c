@NullMarked
package org.vaadin.addons.formwork.demo.site;

import org.jspecify.annotations.NullMarked;
