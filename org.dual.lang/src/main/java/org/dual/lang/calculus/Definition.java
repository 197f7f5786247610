package org.dual.lang.calculus;

/** A named command. Its body mentions no name but its parameters. */
public record Definition(Signature signature, Command body) {}
