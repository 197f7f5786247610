package org.dual.lang.ide.services;

import java.util.List;
import org.dual.lang.ide.text.Extent;

/**
 * A definition that makes sense as an entry point.
 *
 * @param inputs those that arguments fill, each written like {@code n: Int}
 */
public record RunnableDefinition(String name, Extent nameExtent, Extent whole, List<String> inputs) {}
