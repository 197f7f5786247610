package org.dual.lang.ide.services;

import org.dual.lang.ide.text.Extent;

/** Where a name or an import leads. */
public record Link(Extent origin, Place target) {}
