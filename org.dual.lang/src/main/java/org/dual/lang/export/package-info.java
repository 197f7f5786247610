/**
 * Traces, programs and typing derivations as text, HTML and LaTeX.
 */
package org.dual.lang.export;
