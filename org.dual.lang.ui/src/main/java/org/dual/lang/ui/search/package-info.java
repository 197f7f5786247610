/** Searches of the workspace: the uses of a name, and declarations by name. */
package org.dual.lang.ui.search;
