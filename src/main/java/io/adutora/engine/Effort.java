package io.adutora.engine;

import java.time.Duration;

/**
 * What a search may spend.
 *
 * @param seed for its random choices
 */
public record Effort(Duration timeLimit, long seed, long memoryBytes) {
    /** With seed 1, and half the heap. */
    public static Effort of(Duration timeLimit) {
        return new Effort(timeLimit, 1, Runtime.getRuntime().maxMemory() / 2);
    }

    public Effort within(Duration time) {
        return new Effort(time, seed, memoryBytes);
    }
}
