/**
 * Texts and places in them, diagnostics with their codes, reading and writing files, and the deep stack that passes
 * run on.
 */
package org.dual.lang.source;
