/* Generated from Dual.xtext. */
package org.dual.lang.ide;

/**
 * Use this class to register ide components.
 */
public class DualIdeModule extends AbstractDualIdeModule {}
