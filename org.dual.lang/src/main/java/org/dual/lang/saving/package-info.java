/**
 * Models that tools build and edit through EMF. Such a model means what its text means, so this package writes the
 * text from the grammar, keeps all that an edit did not touch, and reads it back to make sure that it says the same.
 */
package org.dual.lang.saving;
