/**
 * The primitive operations. Each is one static method marked as a {@link org.dual.lang.runtime.rows.PrimitiveRow}, which gives
 * its name, its signature and its effect to the checker, both engines, the folder and the prover.
 */
package org.dual.lang.runtime.rows;
