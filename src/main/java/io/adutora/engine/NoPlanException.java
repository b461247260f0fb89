package io.adutora.engine;

/** A well-formed problem for which no plan was found. The message tells the user why. */
public final class NoPlanException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** For callers that try many plans, and must tell a barrier from a search that gave up. */
    public enum Reason {
        /** Proven: voids, zones or limits close every way between two points. */
        NO_WAY,
        /** The search gave up, and a plan may exist. */
        OUT_OF_MEMORY,
        OTHER
    }

    private final Reason reason;

    public NoPlanException(String message) {
        this(Reason.OTHER, message);
    }

    public NoPlanException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
