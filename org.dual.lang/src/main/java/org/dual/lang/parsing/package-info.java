/**
 * From text to the EMF model: the lexer, a parser that recovers from errors and words them, and the resource.
 */
package org.dual.lang.parsing;
