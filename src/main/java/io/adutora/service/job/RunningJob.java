package io.adutora.service.job;

import io.adutora.engine.Progress;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** A job in this process's hands: where its planner has got to, and whether it must stop. */
final class RunningJob implements Progress, AutoCloseable {
    /** A state worth storing. */
    record Report(int percent, String stage) {}

    final UUID id;
    final int attempt;
    private final HeapWatch heap;
    private final Consumer<RunningJob> onClose;
    private volatile long startedNanos = System.nanoTime();
    private volatile boolean isOverdue;
    private volatile Report latest = new Report(0, "Starting");
    private volatile boolean stopped;
    private Report stored = latest;

    RunningJob(UUID id, int attempt, HeapWatch heap, Consumer<RunningJob> onClose) {
        this.heap = heap;
        this.id = id;
        this.attempt = attempt;
        this.onClose = onClose;
    }

    @Override
    public void report(double fraction, String stage) {
        checkWanted();
        heap.check();
        int percent = Math.min(99, (int) (100 * fraction));
        if (percent > latest.percent() || !stage.equals(latest.stage())) {
            latest = new Report(Math.max(percent, latest.percent()), stage);
        }
    }

    /** The latest report, if it has not been taken before. For the monitor's thread alone. */
    Optional<Report> takeNews() {
        Report before = stored;
        stored = latest;
        return stored.equals(before) ? Optional.empty() : Optional.of(stored);
    }

    /** The wait is not counted as the job's time. */
    void waitForMemory() {
        checkWanted();
        restartClock();
        latest = new Report(0, "Waiting for memory that other jobs hold");
    }

    void restartClock() {
        startedNanos = System.nanoTime();
    }

    Duration age() {
        return Duration.ofNanos(System.nanoTime() - startedNanos);
    }

    void markOverdue() {
        isOverdue = true;
    }

    boolean isOverdue() {
        return isOverdue;
    }

    private void checkWanted() {
        if (stopped) {
            throw new CancellationException();
        }
    }

    void stop() {
        stopped = true;
    }

    @Override
    public void close() {
        onClose.accept(this);
    }
}
