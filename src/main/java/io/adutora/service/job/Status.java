package io.adutora.service.job;

import java.util.Locale;

/** The status words of OGC API - Processes. */
enum Status {
    ACCEPTED,
    RUNNING,
    SUCCESSFUL,
    FAILED,
    DISMISSED;

    boolean isFinal() {
        return this != ACCEPTED && this != RUNNING;
    }

    String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
