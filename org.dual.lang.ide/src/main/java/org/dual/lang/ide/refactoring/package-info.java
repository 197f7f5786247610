/** Changes that reach across files: renaming a name, and keeping imports true when files move. */
package org.dual.lang.ide.refactoring;
