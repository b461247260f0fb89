package io.adutora.service.web;

import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** A request that cannot be met, for a reason other than faults in its input. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final HttpStatus status;
    final HttpHeaders headers = new HttpHeaders();

    public Refusal(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }

    public static Refusal notFound(String message) {
        return new Refusal(HttpStatus.NOT_FOUND, message);
    }

    /** Something that the request needs is down for now. */
    public static Refusal unavailable(String message) {
        return new Refusal(HttpStatus.SERVICE_UNAVAILABLE, message).with(HttpHeaders.RETRY_AFTER, "5");
    }

    public Refusal with(String header, String value) {
        headers.set(header, value);
        return this;
    }
}
