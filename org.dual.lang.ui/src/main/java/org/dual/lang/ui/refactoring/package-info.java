/** Renaming a name, and keeping imports and launch configurations true when files are renamed or moved. */
package org.dual.lang.ui.refactoring;
