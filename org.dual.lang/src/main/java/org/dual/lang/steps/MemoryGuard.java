package org.dual.lang.steps;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;

/** Ends a run whose state has all but filled memory. The JVM would collect garbage for minutes before it gave up. */
final class MemoryGuard {
    /** How many steps pass between two checks. */
    static final int INTERVAL = 1 << 16;

    private static final double FULL = 0.9;

    private MemoryGuard() {}

    static void check() {
        if (wasFullAfterCollection()) {
            // The last collection may have measured an earlier run.
            ManagementFactory.getMemoryMXBean().gc();
            if (wasFullAfterCollection()) {
                throw new OutOfMemoryError();
            }
        }
    }

    /** The pools of old objects are those that support a threshold. */
    private static boolean wasFullAfterCollection() {
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            MemoryUsage usage = pool.getCollectionUsage();
            boolean old = pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported();
            if (old && usage != null && usage.getMax() > 0 && usage.getUsed() > FULL * usage.getMax()) {
                return true;
            }
        }
        return false;
    }
}
