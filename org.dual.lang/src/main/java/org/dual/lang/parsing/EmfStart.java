package org.dual.lang.parsing;

import org.eclipse.emf.common.util.CommonUtil;

/**
 * Starts EMF without its cleaner thread. That thread prints a stack trace when a host such as Maven interrupts it, and
 * keeps the host from unloading our classes. Without it, EMF's pools clean themselves as they are used.
 */
public final class EmfStart {
    private static final String CLEANER = "org.eclipse.emf.common.util.ReferenceClearingQueue";

    private EmfStart() {}

    /** Does nothing if EMF is running already, or if the user has set its property. */
    public static synchronized void withoutThread() {
        if (System.getProperty(CLEANER) == null) {
            System.setProperty(CLEANER, "false");
            try {
                CommonUtil.intern(CLEANER);
            } finally {
                System.clearProperty(CLEANER);
            }
        }
    }
}
