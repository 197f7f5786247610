package org.dual.lang.ide.services;

import java.nio.file.Path;

/** A stretch of a file. A part of the standard library is placed in a read-only copy that editors can open. */
public record Place(Path file, int start, int end) {}
