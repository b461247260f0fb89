package io.adutora.service.upload;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Schema(description = "One immutable version of a DEM or a collection.")
public record UploadVersion(
        @Schema(example = "dem", description = "dem or collection.")
        String type,

        String name,

        @Schema(description = "1 for the first upload under the name, then 2, and so on.")
        int version,

        @Schema(nullable = true) @Nullable String filename,
        long sizeBytes,
        @Schema(description = "Of the file as it was sent.") String sha256,
        Instant created) {}
