package org.dual.lang.runtime;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;

/**
 * Ends a run whose old generation is nearly full of data. Left alone, the JVM would collect the full heap again and
 * again, for minutes, before it gave up.
 */
final class MemoryWatch {
    /** Below this the JVM's own verdict comes soon, and asking it about its pools would cost a short run too much. */
    private static final long SMALL = 200_000_000L;

    /** The part of the old generation that a run may fill. The rest takes the last young collections. */
    private static final double USABLE = 0.85;

    /** A full collection that keeps more than this part has found nothing to speak of. */
    private static final double NEARLY_ALL = 0.9;

    private MemoryPoolMXBean old;
    private long lastUsed;
    private long lastKept;

    /** Whether the last full collection was of a large heap, and found nothing. */
    private boolean onlyGrows;

    boolean isExhausted() {
        Runtime runtime = Runtime.getRuntime();
        if (old == null && runtime.totalMemory() - runtime.freeMemory() > SMALL) {
            old = oldGeneration();
        }
        MemoryUsage collected = old == null ? null : old.getCollectionUsage();
        if (collected == null || collected.getMax() < runtime.maxMemory() / 2) {
            return false;
        }
        double limit = USABLE * collected.getMax();
        if (collected.getUsed() != lastKept) {
            lastKept = collected.getUsed();
            onlyGrows = lastKept > NEARLY_ALL * lastUsed && lastKept > limit / 4;
        }
        lastUsed = old.getUsage().getUsed();
        if (lastUsed <= limit || onlyGrows) {
            return lastUsed > limit;
        }
        System.gc();
        return old.getUsage().getUsed() > NEARLY_ALL * limit;
    }

    /** Only that pool of the heap has a threshold, whatever the collector calls it. */
    private static MemoryPoolMXBean oldGeneration() {
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            if (pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported()) {
                return pool;
            }
        }
        return null;
    }
}
