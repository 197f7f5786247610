/** The editor's options, and their page under Preferences. */
package org.dual.lang.ui.preferences;
