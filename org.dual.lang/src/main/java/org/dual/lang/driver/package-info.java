/**
 * What the command, the editors and the API share: loading a file with its imports, and preparing a run.
 * {@code Phases} lists the steps in order.
 */
package org.dual.lang.driver;
