/* Generated from Dual.xtext. */
package org.dual.lang.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.dual.lang.DualRuntimeModule;
import org.dual.lang.DualStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

/**
 * Initialization support for running Xtext languages as language servers.
 */
public class DualIdeSetup extends DualStandaloneSetup {

    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new DualRuntimeModule(), new DualIdeModule()));
    }
}
