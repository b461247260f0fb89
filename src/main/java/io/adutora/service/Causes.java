package io.adutora.service;

import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds troubles of the machine under the exceptions that libraries and threads wrap them in. */
public final class Causes {
    private static final int MOST_WRAPPINGS = 20;

    private Causes() {}

    /** Whether the database is down or restarting, so that the same work should succeed later. */
    public static boolean isDatabaseOutage(Throwable failure) {
        return chain(failure)
                .anyMatch(cause -> cause instanceof SQLTransientConnectionException
                        || cause instanceof SQLNonTransientConnectionException
                        // The pool says "closed", with no state, when a rollback follows a lost connection.
                        || (cause instanceof SQLException sql
                                && (String.valueOf(sql.getSQLState()).matches("(08|57P).*")
                                        || "Connection is closed".equals(sql.getMessage()))));
    }

    public static boolean isLackOfMemory(Throwable failure) {
        return chain(failure).anyMatch(OutOfMemoryError.class::isInstance);
    }

    private static Stream<Throwable> chain(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MOST_WRAPPINGS);
    }
}
