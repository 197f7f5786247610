/**
 * The compiler's last pass: JVM classes from the intermediate form, following the plan of the flow analysis.
 */
package org.dual.lang.jvm.emit;
