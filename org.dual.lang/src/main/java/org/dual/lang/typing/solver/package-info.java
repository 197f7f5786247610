/**
 * Solves equations between types and between disciplines. It knows the calculus and nothing of syntax, and reports no
 * error itself: whoever states an equation is told of its {@link org.dual.lang.typing.solver.Conflict}.
 */
package org.dual.lang.typing.solver;
