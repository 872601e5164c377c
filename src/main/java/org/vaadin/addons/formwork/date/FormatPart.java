package org.vaadin.addons.formwork.date;

import java.io.Serializable;

/** One of the things that a field is composed of: a {@link Segment} or a {@link Separator}. */
public sealed interface FormatPart extends Serializable permits Segment, Separator {}
