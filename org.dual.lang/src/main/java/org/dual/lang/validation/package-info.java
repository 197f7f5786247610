/** Xtext's validator, which reports what the front end has found. */
package org.dual.lang.validation;
