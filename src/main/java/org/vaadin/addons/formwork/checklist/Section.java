package org.vaadin.addons.formwork.checklist;

import java.io.Serializable;
import java.util.List;

/** Stands for a section's heading among the items. Its path is its own label after those of the sections around it. */
record Section(List<String> path) implements Serializable {}
