package io.adutora.service.web;

import java.util.Optional;
import java.util.UUID;

/** The ids that the service gives out, as they come back in addresses. */
public final class Ids {
    public static final String PATTERN = "\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";

    private Ids() {}

    public static Optional<UUID> parse(String text) {
        return text.matches(PATTERN) ? Optional.of(UUID.fromString(text)) : Optional.empty();
    }
}
