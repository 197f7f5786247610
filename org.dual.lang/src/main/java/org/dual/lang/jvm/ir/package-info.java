/**
 * The compiler's intermediate form: routines made of blocks, in which sides and disciplines have become plain jumps,
 * closures and thunks.
 */
package org.dual.lang.jvm.ir;
