/** The editor, which shows and applies what the editor services of {@code org.dual.lang.ide} work out. */
package org.dual.lang.ui.editor;
