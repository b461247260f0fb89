package io.adutora.service.job;

import io.adutora.service.Now;
import io.adutora.service.project.Project;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One run of a process. After it is posted it changes only through the guarded updates of {@link JobRepository}. */
@Entity
class Job {
    @Id
    UUID id;

    UUID projectId;
    String processId;
    String inputsJson;
    String currency;

    @Nullable
    String idempotencyKey;

    @Enumerated(EnumType.STRING)
    Status status;

    /** Counts the starts. Only the worker of the latest one may write, should an earlier one prove to be alive. */
    int attempt;

    int progressPercent;
    String message;
    Instant createdAt;

    @Nullable
    Instant startedAt;

    @Nullable
    Instant finishedAt;

    Instant updatedAt;

    @ElementCollection(fetch = FetchType.EAGER)
    @CollectionTable(name = "job_upload", joinColumns = @JoinColumn(name = "job_id"))
    @Column(name = "upload_id")
    Set<UUID> uploadIds;

    protected Job() {}

    Job(Project project, String processId, JsonNode inputs, Set<UUID> uploadIds, @Nullable String idempotencyKey) {
        this.id = UUID.randomUUID();
        this.projectId = project.id();
        this.processId = processId;
        this.inputsJson = inputs.toString();
        this.currency = project.currency();
        this.idempotencyKey = idempotencyKey;
        this.status = Status.ACCEPTED;
        this.message = "Waiting for a worker";
        this.createdAt = Now.instant();
        this.updatedAt = createdAt;
        this.uploadIds = new HashSet<>(uploadIds);
    }
}
