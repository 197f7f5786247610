package org.dual.lang.testing;

import com.google.inject.Injector;
import org.dual.lang.DualStandaloneSetup;

/** The language's Xtext services, set up on first use. */
public final class DualServices {
    private static final Injector INJECTOR = new DualStandaloneSetup().createInjectorAndDoEMFRegistration();

    private DualServices() {}

    public static <T> T get(Class<T> service) {
        return INJECTOR.getInstance(service);
    }
}
