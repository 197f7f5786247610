/**
 * Joins the language's debugger to the platform's debug model: breakpoints, one thread, the continuation as its frames,
 * and variables. The run is inside Eclipse, on the reference interpreter.
 */
package org.dual.lang.ui.debug;
