/**
 * Analyses of a whole program that decide how each value is represented and how each piece of code is called.
 */
package org.dual.lang.jvm.flow;
