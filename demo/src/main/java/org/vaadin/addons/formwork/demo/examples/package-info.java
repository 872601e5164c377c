@NullMarked
package org.vaadin.addons.formwork.demo.examples;

import org.jspecify.annotations.NullMarked;
