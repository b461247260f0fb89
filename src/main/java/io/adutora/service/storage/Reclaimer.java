package io.adutora.service.storage;

import io.adutora.formats.ScratchFolder;
import io.adutora.service.Settings;
import io.adutora.service.StoredTime;
import java.io.IOException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Frees the content of versions that are neither current nor a job's, and scratch files that a hard stop left. A version is
 * marked in one round and freed in a later one. No job can be posted on a marked version, so one that was being posted
 * meanwhile is seen by then, and no lock is needed.
 */
@Component
@EnableScheduling
class Reclaimer {
    private static final Logger LOG = LoggerFactory.getLogger(Reclaimer.class);
    /** Nodes may share a data folder, so only age shows that a scratch file is no one's. */
    private static final Duration SCRATCH_LIFE = Duration.ofDays(1);

    private static final String UNUSED =
            "not is_current and not is_reclaimed and not exists (select 1 from job_upload used"
                    + " join job on job.id = used.job_id where used.upload_id = upload.id and job.status <> 'DISMISSED')";

    private final JdbcTemplate jdbc;
    private final TransactionTemplate transaction;
    private final Settings settings;

    Reclaimer(JdbcTemplate jdbc, TransactionTemplate transaction, Settings settings) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.settings = settings;
    }

    @Scheduled(fixedDelayString = "${adutora.reclaim-after}")
    void round() {
        try {
            OffsetDateTime now = StoredTime.now();
            jdbc.update("update upload set unused_since = ? where unused_since is null and " + UNUSED, now);
            jdbc.query(
                            "select id from upload where unused_since <= ? and " + UNUSED,
                            (row, unused) -> row.getObject(1, UUID.class),
                            now.minus(settings.reclaimAfter()))
                    .forEach(this::free);
            ScratchFolder.removeAbandoned(
                    settings.scratchFolder(), now.toInstant().minus(SCRATCH_LIFE));
        } catch (IOException | RuntimeException e) {
            LOG.warn("Could not reclaim space, and will try again: {}", e.toString());
        }
    }

    private void free(UUID uploadId) {
        transaction.executeWithoutResult(unused -> {
            jdbc.update("update upload set is_reclaimed = true where id = ?", uploadId);
            jdbc.update("delete from dem where upload_id = ?", uploadId);
            jdbc.update("delete from collection where upload_id = ?", uploadId);
        });
    }
}
