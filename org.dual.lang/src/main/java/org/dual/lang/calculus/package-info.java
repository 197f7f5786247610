/**
 * System CD as a small immutable tree that knows nothing of Xtext: terms, commands and definitions, with
 * substitution, equality up to renaming, and a second type checker for what passes produce.
 */
package org.dual.lang.calculus;
