/**
 * The reference interpreter, which follows the paper's standard reduction one rule at a time, and a stepper that goes
 * both ways.
 */
package org.dual.lang.steps;
