package io.adutora.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A thread for each core. The caller's thread only waits, and reports progress so that it can be cancelled. */
public final class Crew implements AutoCloseable {
    private static final int REPORT_EVERY_MS = 20;

    public final int size = Runtime.getRuntime().availableProcessors();

    private final ExecutorService threads = Executors.newFixedThreadPool(size, task -> {
        Thread thread = new Thread(task, "planner");
        thread.setDaemon(true);
        return thread;
    });
    private volatile boolean dismissed;

    /** The results are in the order of the tasks, whichever ends first. */
    public <T> List<T> run(List<Callable<T>> tasks, Runnable whileWaiting) {
        List<Future<T>> running = tasks.stream().map(threads::submit).toList();
        List<T> results = new ArrayList<>();
        while (results.size() < running.size()) {
            whileWaiting.run();
            try {
                results.add(running.get(results.size()).get(REPORT_EVERY_MS, TimeUnit.MILLISECONDS));
            } catch (TimeoutException stillWorking) {
                // Time to report again.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw new IllegalStateException("A planner's worker failed", e);
            }
        }
        return results;
    }

    public <T> T runOne(Callable<T> task, Runnable whileWaiting) {
        return run(List.of(task), whileWaiting).get(0);
    }

    public boolean isDismissed() {
        return dismissed;
    }

    @Override
    public void close() {
        dismissed = true;
        threads.shutdownNow();
    }
}
