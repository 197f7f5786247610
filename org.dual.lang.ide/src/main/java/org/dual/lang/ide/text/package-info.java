/** The editor services that need only tokens, and so work at once and in half-typed text. */
package org.dual.lang.ide.text;
