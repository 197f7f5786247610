/**
 * What the command, the editors and the API share: loading a file with its imports, and preparing a run.
 */
package org.dual.lang.driver;
