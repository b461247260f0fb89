package io.adutora.service;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** The time, to the millisecond, so that it reads the same before and after it is stored. */
public final class Now {
    private Now() {}

    public static Instant instant() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
