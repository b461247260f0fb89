package io.adutora.engine;

import java.time.Duration;

/** When the workers of one search must stop. */
public final class Clock {
    private final long startedNanos = System.nanoTime();
    private final long allowedNanos;
    private final Crew crew;

    public Clock(Duration allowed, Crew crew) {
        this.allowedNanos = allowed.toNanos();
        this.crew = crew;
    }

    public boolean isUp() {
        return crew.isDismissed() || System.nanoTime() - startedNanos >= allowedNanos;
    }

    public double shareUsed() {
        return Math.min(1, (double) (System.nanoTime() - startedNanos) / Math.max(1, allowedNanos));
    }
}
