package io.adutora.service.upload;

import io.adutora.service.Now;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One version of a DEM or a collection. Only whether it is current, and whether it is still needed, ever change. */
@Entity
public class Upload {
    @Id
    private UUID id;

    @SuppressWarnings("unused") // Queries read it.
    private UUID projectId;

    @Enumerated(EnumType.STRING)
    private Category category;

    private String name;
    private int version;

    @SuppressWarnings("unused") // Queries read it.
    private boolean isCurrent;

    @SuppressWarnings("unused") // Queries read it.
    private @Nullable Instant unusedSince;

    private @Nullable String filename;
    private long sizeBytes;
    private String sha256;
    private Instant createdAt;

    protected Upload() {}

    Upload(UUID projectId, Category category, String name, int version, ReceivedFile file) {
        this.id = UUID.randomUUID();
        this.projectId = projectId;
        this.category = category;
        this.name = name;
        this.version = version;
        this.isCurrent = true;
        this.filename = file.filename();
        this.sizeBytes = file.sizeBytes();
        this.sha256 = file.sha256();
        this.createdAt = Now.instant();
    }

    public UUID id() {
        return id;
    }

    public Category category() {
        return category;
    }

    public String name() {
        return name;
    }

    public UploadVersion describe() {
        return new UploadVersion(category.wireName, name, version, filename, sizeBytes, sha256, createdAt);
    }
}
