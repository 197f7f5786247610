/** Launch configurations, their dialog, and the consoles of runs and of the REPL. */
package org.dual.lang.ui.launch;
