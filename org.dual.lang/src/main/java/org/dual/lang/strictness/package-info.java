/**
 * Strictness as a change of discipline: a place of type {@code FromPos[need] A} becomes one of type {@code A} where no
 * run can tell. {@link org.dual.lang.strictness.Strictness} is the pass; the rest are its analyses.
 */
package org.dual.lang.strictness;
