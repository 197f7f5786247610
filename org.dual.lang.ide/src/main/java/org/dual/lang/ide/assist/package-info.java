/** Quick fixes, and the hints that show what inference found. */
package org.dual.lang.ide.assist;
