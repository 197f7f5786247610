/** The Stepper view, which shows a run as the calculus sees it, one rule at a time. */
package org.dual.lang.ui.stepper;
