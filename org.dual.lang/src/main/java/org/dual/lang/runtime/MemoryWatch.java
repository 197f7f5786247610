package org.dual.lang.runtime;

import java.lang.management.ManagementFactory;

/**
 * Notices runaway allocation early. Left alone, the JVM grows to a quarter of the machine and then collects the full
 * heap again and again, for minutes, before it gives up.
 */
final class MemoryWatch {
    /** What a run may keep, unless the user has sized the heap. */
    private static final long ALLOWANCE = 1_500_000_000L;

    /** Each look costs a full collection, so the next waits until this much more is in use. */
    private static final long STRIDE = 300_000_000L;

    private final long limit = used() + ALLOWANCE;
    private long nextLook = limit + STRIDE;

    boolean isExhausted() {
        long used = used();
        // In a heap that is nearly full the JVM's own verdict is close, and there may be no room for a look.
        if (used < nextLook || used + STRIDE > Runtime.getRuntime().maxMemory()) {
            return false;
        }
        if (isSized()) {
            nextLook = Long.MAX_VALUE;
            return false;
        }
        nextLook = used + STRIDE;
        System.gc();
        return used() > limit;
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static boolean isSized() {
        for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
            if (option.matches("-Xmx.*|-XX:Max(HeapSize|RAM).*")) {
                return true;
            }
        }
        return false;
    }
}
