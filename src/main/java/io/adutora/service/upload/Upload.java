package io.adutora.service.upload;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One version of a DEM or a collection. */
public record Upload(
        UUID id,
        Category category,
        String name,
        int version,
        @Nullable String filename,
        long sizeBytes,
        String sha256,
        Instant createdAt) {
    public UploadVersion describe() {
        return new UploadVersion(category.wireName, name, version, filename, sizeBytes, sha256, createdAt);
    }
}
