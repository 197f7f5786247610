/** What an editor shows about the token under the pointer, and about the call around the caret. */
package org.dual.lang.ide.hover;
