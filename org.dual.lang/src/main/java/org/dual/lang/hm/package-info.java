/**
 * Hindley and Milner's inference, for any type formers: unification with levels, generalization and instantiation. It
 * serves functional files and λμμ̃.
 */
package org.dual.lang.hm;
