/**
 * Imports and names: which declaration or binder each reference of the model means.
 */
package org.dual.lang.scoping;
