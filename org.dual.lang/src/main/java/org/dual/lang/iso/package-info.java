/**
 * The search for isomorphisms. It brings two types to a normal form by the paper's laws, and builds the witnesses
 * from the steps taken.
 */
package org.dual.lang.iso;
