/** The public Java API: check a program or a model, run it, and compile it to core D. It shows nothing internal. */
package org.dual.lang.api;
