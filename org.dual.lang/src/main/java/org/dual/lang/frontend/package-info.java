/**
 * From linked files to a program. Each file has one {@link org.dual.lang.frontend.FrontEnd}, and nothing later asks
 * which. An {@link org.dual.lang.frontend.Analysis} holds all that is known about a file and its imports.
 */
package org.dual.lang.frontend;
