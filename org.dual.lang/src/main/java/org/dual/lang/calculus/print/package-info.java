/**
 * The calculus as text: source that parses back to the same program, and the shortened phrases that traces show.
 */
package org.dual.lang.calculus.print;
