package io.adutora.service.job;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.transaction.annotation.Transactional;

/** Each update names the state that it starts from, and returns 0 if the job has moved on. */
interface JobRepository extends JpaRepository<Job, UUID> {
    String STILL_MINE = " where id = :id and status = RUNNING and attempt = :attempt";

    Optional<Job> findByProjectIdAndId(UUID projectId, UUID id);

    Optional<Job> findByProjectIdAndIdempotencyKey(UUID projectId, String idempotencyKey);

    long countByProjectId(UUID projectId);

    long countByStatus(Status status);

    long countByStatusAndProjectId(Status status, UUID projectId);

    @Query("select min(createdAt) from Job where status = ACCEPTED")
    Optional<Instant> oldestWaiting();

    @Query("from Job where projectId = :projectId order by createdAt desc, id limit :limit offset :offset")
    List<Job> newestFirst(UUID projectId, int offset, int limit);

    @Query("select id from Job where projectId = :projectId and status = SUCCESSFUL order by createdAt desc, id")
    List<UUID> successfulNewestFirst(UUID projectId);

    @Query("select id from Job where id in :ids and status in (ACCEPTED, RUNNING)")
    Set<UUID> unfinishedAmong(Collection<UUID> ids);

    @Query("select count(*) > 0 from Job" + STILL_MINE)
    boolean isStillMine(UUID id, int attempt);

    @Transactional
    @Modifying
    @Query(
            "update Job set status = RUNNING, attempt = attempt + 1, progressPercent = 0, message = 'Starting', startedAt = :now,"
                    + " updatedAt = :now where id = :id and status in (ACCEPTED, RUNNING) and attempt = :lastAttempt")
    int start(UUID id, int lastAttempt, Instant now);

    @Transactional
    @Modifying
    @Query("update Job set progressPercent = :percent, message = :message, updatedAt = :now" + STILL_MINE)
    int report(UUID id, int attempt, int percent, String message, Instant now);

    @Transactional
    @Modifying
    @Query(
            "update Job set status = :status, progressPercent = 100, message = :message, finishedAt = :now, updatedAt = :now"
                    + STILL_MINE)
    int finish(UUID id, int attempt, Status status, String message, Instant now);

    /** An orderly stop, or an outage of the database, is not the job's fault, so its start is not counted. */
    @Transactional
    @Modifying
    @Query(
            "update Job set status = ACCEPTED, attempt = attempt - 1, progressPercent = 0, message = 'Waiting for a worker',"
                    + " startedAt = null, updatedAt = :now" + STILL_MINE)
    int putBack(UUID id, int attempt, Instant now);

    @Modifying
    @Query(
            "update Job set status = DISMISSED, message = 'Dismissed', finishedAt = coalesce(finishedAt, :now), updatedAt = :now"
                    + " where id = :id and status <> DISMISSED")
    int dismiss(UUID id, Instant now);
}
