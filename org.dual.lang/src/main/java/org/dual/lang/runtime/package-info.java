/**
 * What compiled programs link against. These classes are copied into every built jar, so they use the JDK alone.
 */
package org.dual.lang.runtime;
