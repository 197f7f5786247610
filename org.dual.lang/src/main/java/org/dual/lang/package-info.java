/**
 * The grammar, and the set-up that gives Dual's services to Xtext. The model and the parser are generated from the
 * grammar.
 */
package org.dual.lang;
