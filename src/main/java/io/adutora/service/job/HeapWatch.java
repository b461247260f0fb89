package io.adutora.service.job;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;

/** Stops a job before the heap is full. When it is, any thread may be the one to fail, and H2 closes its database. */
final class HeapWatch {
    private static final double FULL_SHARE = 0.88;
    private static final long LOOK_EVERY_NANOS = 5_000_000;

    private final long fullBytes = (long) (FULL_SHARE * Runtime.getRuntime().maxMemory());
    /** Without the pools of new objects, which are mostly garbage. */
    private final List<MemoryPoolMXBean> lasting = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();

    private volatile long nextLookNanos = System.nanoTime();

    /** Cheap, unless the heap seems full. */
    void check() {
        if (System.nanoTime() - nextLookNanos >= 0) {
            look();
        }
    }

    private synchronized void look() {
        long started = System.nanoTime();
        if (lasting.stream().mapToLong(pool -> pool.getUsage().getUsed()).sum() > fullBytes) {
            // Only a collection tells what is in use from what is not yet collected.
            System.gc();
            if (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() > fullBytes) {
                throw new OutOfMemoryError("The heap is nearly full");
            }
        }
        long ended = System.nanoTime();
        nextLookNanos = ended + Math.max(LOOK_EVERY_NANOS, ended - started);
    }
}
