package io.adutora.service.web;

import io.adutora.formats.Fault;

/** A path or query parameter that is malformed. The OGC standards want 400 for these. */
public final class BadParameterException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String parameter;

    public BadParameterException(String parameter, String message) {
        super(message);
        this.parameter = parameter;
    }

    Fault fault() {
        return Fault.in(parameter, String.valueOf(getMessage()));
    }
}
