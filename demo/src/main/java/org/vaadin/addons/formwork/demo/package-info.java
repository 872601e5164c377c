@NullMarked
package org.vaadin.addons.formwork.demo;

import org.jspecify.annotations.NullMarked;
