/**
 * The interactive session of {@code dual repl}, on a terminal or on any pair of streams.
 */
package org.dual.lang.cli.repl;
