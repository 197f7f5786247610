/**
 * The prover for the paper's equational theory. It gives a derivation of a law, or a counterexample, or says that it
 * found neither.
 */
package org.dual.lang.equality;
