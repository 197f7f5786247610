package org.dual.lang.hm;

import java.util.List;

/** A type for all values of some variables. */
public record Scheme(List<Monotype> variables, Monotype type) {}
