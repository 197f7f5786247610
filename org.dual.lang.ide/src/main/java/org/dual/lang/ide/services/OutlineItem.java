package org.dual.lang.ide.services;

import java.util.List;
import org.dual.lang.ide.text.Extent;

/** A declaration in the outline. */
public record OutlineItem(
        String name, String detail, Category category, Extent whole, Extent nameExtent, List<OutlineItem> children) {}
