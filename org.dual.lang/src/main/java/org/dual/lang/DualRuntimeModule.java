package org.dual.lang;

/** Joins Dual's own parser, linker, validator and generator to Xtext. */
public class DualRuntimeModule extends AbstractDualRuntimeModule {}
