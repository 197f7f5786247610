/**
 * The {@code dual} command. Each subcommand is a thin class that reads its options and reports a result.
 */
package org.dual.lang.cli;
