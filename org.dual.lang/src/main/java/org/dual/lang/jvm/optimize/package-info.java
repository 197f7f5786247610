/**
 * Rewritings of the intermediate form. None may change what a program prints, or how it ends.
 */
package org.dual.lang.jvm.optimize;
