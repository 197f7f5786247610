/**
 * The small calculus λμμ̃: its front end, the graph of all its reductions, and its polarized translations.
 */
package org.dual.lang.lambdamu;
