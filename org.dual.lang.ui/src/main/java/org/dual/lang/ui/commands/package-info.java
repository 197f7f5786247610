/** The handlers of the editor's commands. */
package org.dual.lang.ui.commands;
