/**
 * Steps that the build runs to make the distribution.
 */
package org.dual.lang.cli.packaging;
