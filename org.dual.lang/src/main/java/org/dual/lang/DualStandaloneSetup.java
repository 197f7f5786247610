package org.dual.lang;

import org.dual.lang.parsing.EmfStart;

/** Sets the language up for Xtext's and EMF's tools, without Eclipse's extension registry. It is public API. */
public class DualStandaloneSetup extends DualStandaloneSetupGenerated {
    static {
        EmfStart.withoutThread();
    }

    public static void doSetup() {
        new DualStandaloneSetup().createInjectorAndDoEMFRegistration();
    }
}
