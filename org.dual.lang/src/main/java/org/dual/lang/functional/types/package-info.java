/**
 * The types of functional files: how inference holds them, what they are in System CD, how those read back, and how
 * they are written.
 */
package org.dual.lang.functional.types;
