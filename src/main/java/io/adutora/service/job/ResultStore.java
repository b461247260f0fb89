package io.adutora.service.job;

import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Result documents, kept as the text that was first served so that no later release changes them. */
@Component
class ResultStore {
    private final JdbcTemplate jdbc;

    ResultStore(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    void insert(UUID jobId, String documentJson) {
        jdbc.update("insert into job_result (job_id, document_json) values (?, ?)", jobId, documentJson);
    }

    Optional<String> find(UUID jobId) {
        return jdbc
                .query(
                        "select document_json from job_result where job_id = ?",
                        (row, unused) -> row.getString(1),
                        jobId)
                .stream()
                .findFirst();
    }

    void delete(UUID jobId) {
        jdbc.update("delete from job_result where job_id = ?", jobId);
    }
}
