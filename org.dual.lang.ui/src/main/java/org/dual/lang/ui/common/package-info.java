/** What the parts of the plug-in share: files, editors, dialogs, colours and cancellable work. */
package org.dual.lang.ui.common;
