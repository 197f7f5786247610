package org.dual.lang.debug;

/**
 * One run of a definition's body, of a function or of a suspended computation.
 *
 * @param born the step that began it, which tells it from all others
 * @param caller where its continuation goes on, or null if that is a free name or there is none
 */
record Activation(String name, String definition, long born, RunSite caller) {}
