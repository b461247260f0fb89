package io.adutora.service.process;

import io.adutora.engine.Effort;
import io.adutora.service.Settings;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a job's search may spend, from the inputs timeLimitS and seed. */
public final class Efforts {
    private static final double DEFAULT_TIME_LIMIT_S = 60;

    private Efforts() {}

    public static Effort of(@Nullable Double timeLimitS, @Nullable Integer seed, Settings settings) {
        long nanos = (long) (1e9 * Objects.requireNonNullElse(timeLimitS, DEFAULT_TIME_LIMIT_S));
        return new Effort(
                Duration.ofNanos(Math.max(1, nanos)), Objects.requireNonNullElse(seed, 1), settings.jobMemoryBytes());
    }

    public static Map<String, Object> describe(Effort effort) {
        return Map.of("timeLimitS", effort.timeLimit().toNanos() / 1e9, "seed", effort.seed());
    }
}
