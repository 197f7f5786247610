/**
 * The public Java API: check a program, run it, and compile it to core D. It shows no type of another package.
 */
package org.dual.lang.api;
