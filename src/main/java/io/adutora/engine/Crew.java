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
    /** So that a task that is stuck, as on a database that does not answer, cannot hold its caller for ever. */
    private static final int LONGEST_CLOSE_S = 10;

    public final int size = Runtime.getRuntime().availableProcessors();

    private final ExecutorService threads = Executors.newFixedThreadPool(size, task -> {
        Thread thread = new Thread(task, "planner");
        thread.setDaemon(true);
        return thread;
    });
    private volatile boolean dismissed;

    /** The results are in the order of the tasks, whichever ends first. */
    public <T> List<T> run(List<Callable<T>> tasks, Runnable whileWaiting) {
        List<Future<T>> running = tasks.stream()
                .map(task -> threads.submit(() -> unlessDismissed(task)))
                .toList();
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
                if (dismissed && e.getCause() instanceof CancellationException cancelled) {
                    throw cancelled;
                }
                throw new IllegalStateException("A planner's worker failed", e);
            }
        }
        return results;
    }

    public <T> T runOne(Callable<T> task, Runnable whileWaiting) {
        return run(List.of(task), whileWaiting).get(0);
    }

    /** A long task must poll this, or a {@link Clock}, and return when it is true. */
    public boolean isDismissed() {
        return dismissed;
    }

    /**
     * Starts no more tasks, and waits for the running ones, so that their memory and connections are free on return. It
     * interrupts none: a task may be reading tiles, and an interrupt during I/O closes a file for every thread.
     */
    @Override
    public void close() {
        dismissed = true;
        threads.shutdown();
        long deadlineNanos = System.nanoTime() + TimeUnit.SECONDS.toNanos(LONGEST_CLOSE_S);
        boolean wasInterrupted = false;
        while (true) {
            try {
                threads.awaitTermination(deadlineNanos - System.nanoTime(), TimeUnit.NANOSECONDS);
                break;
            } catch (InterruptedException e) {
                wasInterrupted = true;
            }
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private <T> T unlessDismissed(Callable<T> task) throws Exception {
        if (dismissed) {
            throw new CancellationException();
        }
        return task.call();
    }
}
