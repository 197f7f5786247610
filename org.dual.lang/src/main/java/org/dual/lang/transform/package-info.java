/**
 * Passes from well-typed calculus to well-typed calculus: flattening patterns, focusing, the encodings into core D,
 * and duality.
 */
package org.dual.lang.transform;
