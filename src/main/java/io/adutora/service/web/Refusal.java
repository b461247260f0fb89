package io.adutora.service.web;

import org.springframework.http.HttpStatus;

/** A request that cannot be met, for a reason other than faults in its input. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final HttpStatus status;

    public Refusal(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }

    public static Refusal notFound(String message) {
        return new Refusal(HttpStatus.NOT_FOUND, message);
    }
}
