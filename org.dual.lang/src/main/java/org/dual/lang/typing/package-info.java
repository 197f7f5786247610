/**
 * Kinds, types and disciplines of System CD files: it infers what is left out, reports mistakes, and builds the
 * calculus.
 */
package org.dual.lang.typing;
