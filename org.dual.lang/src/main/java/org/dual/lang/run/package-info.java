/**
 * What an engine takes and gives: the invocation of an entry, and the outcome of the run.
 */
package org.dual.lang.run;
