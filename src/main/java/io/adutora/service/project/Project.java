package io.adutora.service.project;

import java.time.Instant;
import java.util.UUID;

/**
 * A named workspace. Its id is never reused, even if its slug is.
 *
 * @param slug the name in its address
 */
public record Project(UUID id, String slug, String name, String currency, Instant createdAt) {}
