/**
 * All that is known about a checked file and its imports, and the checks that follow typing. Xtext's validator
 * reports from here.
 */
package org.dual.lang.validation;
