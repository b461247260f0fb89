package io.adutora.engine.layout;

import java.time.Duration;

/** When the workers of one search must stop. */
final class Clock {
    private final long startedNanos = System.nanoTime();
    private final long allowedNanos;
    private final Crew crew;

    Clock(Duration allowed, Crew crew) {
        this.allowedNanos = allowed.toNanos();
        this.crew = crew;
    }

    boolean isUp() {
        return crew.isDismissed() || System.nanoTime() - startedNanos >= allowedNanos;
    }

    double shareUsed() {
        return Math.min(1, (double) (System.nanoTime() - startedNanos) / Math.max(1, allowedNanos));
    }
}
