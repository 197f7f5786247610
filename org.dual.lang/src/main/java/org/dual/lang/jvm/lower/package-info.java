/**
 * The compiler's first pass: from the focused calculus to the intermediate form.
 */
package org.dual.lang.jvm.lower;
