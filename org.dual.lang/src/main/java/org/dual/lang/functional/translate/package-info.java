/**
 * From a functional definition, typed and free of sugar, to the calculus. The equation of each translation stands above
 * its code.
 */
package org.dual.lang.functional.translate;
