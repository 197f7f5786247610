/**
 * Checks the files under {@code pragma functional}: a copy of each for every strategy at which it is used, with types
 * inferred one group of definitions at a time.
 */
package org.dual.lang.functional;
