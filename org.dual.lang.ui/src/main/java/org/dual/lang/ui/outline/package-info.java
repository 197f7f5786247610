/** The declarations of the current file, in the Outline view and in Quick Outline. */
package org.dual.lang.ui.outline;
