/**
 * The compiler to JVM classes, as an engine and as a writer of jars. {@link org.dual.lang.jvm.Pipeline} lists its
 * passes.
 */
package org.dual.lang.jvm;
