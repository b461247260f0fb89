package io.adutora.engine;

/** A well-formed problem for which no plan was found. The message tells the user why. */
public final class NoPlanException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoPlanException(String message) {
        super(message);
    }
}
