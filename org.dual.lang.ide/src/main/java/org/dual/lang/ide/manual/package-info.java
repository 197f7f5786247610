/** The pages of the manual as styled text, for an editor that has no browser to show them in. */
package org.dual.lang.ide.manual;
