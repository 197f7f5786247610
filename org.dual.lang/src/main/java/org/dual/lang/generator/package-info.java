/**
 * Whole files that are made from a checked one: its core D, and the split of a definition into a worker and a wrapper.
 */
package org.dual.lang.generator;
