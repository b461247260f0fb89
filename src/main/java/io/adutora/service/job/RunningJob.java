package io.adutora.service.job;

import io.adutora.engine.Progress;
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
    private final Consumer<RunningJob> onClose;
    private volatile Report latest = new Report(0, "Starting");
    private volatile boolean stopped;
    private Report stored = latest;

    RunningJob(UUID id, int attempt, Consumer<RunningJob> onClose) {
        this.id = id;
        this.attempt = attempt;
        this.onClose = onClose;
    }

    @Override
    public void report(double fraction, String stage) {
        if (stopped) {
            throw new CancellationException();
        }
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

    void stop() {
        stopped = true;
    }

    @Override
    public void close() {
        onClose.accept(this);
    }
}
