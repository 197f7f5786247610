/** The manual, shown inside the workbench. */
package org.dual.lang.ui.help;
