/**
 * Documents that choose their own line breaks, for the printers and the formatter.
 */
package org.dual.lang.calculus.layout;
