/**
 * A debugger that knows no editor. It follows the reference interpreter, and recovers what substitution forgets: the
 * variables in scope, and the frames that the continuation stands for.
 */
package org.dual.lang.debug;
