package org.dual.lang.runtime;

/** A parameter of the entry that was given no argument. */
public record Free(String name, boolean consumer) {}
