package io.adutora.service;

/** Settings that the service will not start with. */
public final class BadSettingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final String cure;

    public BadSettingException(String fault, String cure) {
        super(fault);
        this.cure = cure;
    }
}
