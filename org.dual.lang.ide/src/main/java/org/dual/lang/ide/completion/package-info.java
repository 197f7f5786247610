/** Completion. It finishes the declaration around the caret, has it checked, and offers what fits there. */
package org.dual.lang.ide.completion;
