/**
 * The formatter. It lays out the tokens of a file afresh, and keeps its comments.
 */
package org.dual.lang.formatting;
