/**
 * Expands the sugar of System CD and λμμ̃, once and before typing, into a small tree of cuts, calls, binders and matches.
 * Each node keeps the syntax that it came from. Sides and numbers of arguments are checked on the way.
 */
package org.dual.lang.sugar;
