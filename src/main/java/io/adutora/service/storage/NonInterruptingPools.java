package io.adutora.service.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Thread pools whose {@code shutdownNow} drops the waiting tasks and lets the running ones end. */
final class NonInterruptingPools {
    private NonInterruptingPools() {}

    static ExecutorService fixed(int threads, String namePrefix) {
        return new ThreadPoolExecutor(
                threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), named(namePrefix)) {
            @Override
            public List<Runnable> shutdownNow() {
                return dropWaiting(this);
            }
        };
    }

    static ScheduledExecutorService scheduled(int threads, String namePrefix) {
        return new ScheduledThreadPoolExecutor(threads, named(namePrefix)) {
            @Override
            public List<Runnable> shutdownNow() {
                return dropWaiting(this);
            }
        };
    }

    private static List<Runnable> dropWaiting(ThreadPoolExecutor pool) {
        pool.shutdown();
        List<Runnable> dropped = new ArrayList<>(pool.getQueue());
        dropped.removeIf(task -> !pool.remove(task));
        return dropped;
    }

    private static ThreadFactory named(String prefix) {
        CustomizableThreadFactory threads = new CustomizableThreadFactory(prefix);
        // A task that never ends must not keep the process alive.
        threads.setDaemon(true);
        return threads;
    }
}
