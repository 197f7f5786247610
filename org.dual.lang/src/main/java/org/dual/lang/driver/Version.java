package org.dual.lang.driver;

import java.util.Objects;

/** The version of Dual. */
public final class Version {
    private Version() {}

    /** From the jar's manifest. */
    public static String current() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }
}
