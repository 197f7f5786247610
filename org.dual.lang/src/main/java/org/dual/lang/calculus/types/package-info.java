/**
 * Disciplines, kinds and types, and the declarations of data and codata. The core connectives are declared like any
 * others.
 */
package org.dual.lang.calculus.types;
