package io.adutora.service.upload;

import io.adutora.service.StoredTime;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
class UploadRepository {
    private static final String OF_NAME = " where project_id = ? and category = ? and name = ?";

    private final JdbcClient jdbc;

    UploadRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    List<Upload> current(UUID projectId) {
        return select("where project_id = ? and is_current order by name", List.of(projectId));
    }

    List<Upload> byIds(Collection<UUID> ids) {
        return among(ids, "true");
    }

    List<Upload> unusedAmong(Collection<UUID> ids) {
        return among(ids, "unused_since is not null");
    }

    private List<Upload> among(Collection<UUID> ids, String condition) {
        return ids.isEmpty()
                ? List.of()
                : select(
                        "where " + condition + " and id in (" + String.join(", ", Collections.nCopies(ids.size(), "?"))
                                + ")",
                        List.copyOf(ids));
    }

    int lastVersion(UUID projectId, Category category, String name) {
        return jdbc.sql("select coalesce(max(version), 0) from upload" + OF_NAME)
                .params(projectId, category.name(), name)
                .query(Integer.class)
                .single();
    }

    /** False if the name had no current version. */
    boolean retire(UUID projectId, Category category, String name) {
        return jdbc.sql("update upload set is_current = false" + OF_NAME + " and is_current")
                        .params(projectId, category.name(), name)
                        .update()
                > 0;
    }

    void insertAsCurrent(UUID projectId, Upload upload) {
        jdbc.sql(
                        "insert into upload (id, project_id, category, name, version, size_bytes, sha256, created_at, filename, is_current) values (?, ?, ?, ?, ?, ?, ?, ?, ?, true)")
                .params(
                        upload.id(),
                        projectId,
                        upload.category().name(),
                        upload.name(),
                        upload.version(),
                        upload.sizeBytes(),
                        upload.sha256(),
                        StoredTime.of(upload.createdAt()))
                .param(upload.filename())
                .update();
    }

    private List<Upload> select(String rest, List<UUID> values) {
        return jdbc.sql("select * from upload " + rest)
                .params(values)
                .query((row, unused) -> new Upload(
                        row.getObject("id", UUID.class),
                        Category.valueOf(row.getString("category")),
                        row.getString("name"),
                        row.getInt("version"),
                        row.getString("filename"),
                        row.getLong("size_bytes"),
                        row.getString("sha256"),
                        StoredTime.read(row, "created_at")))
                .list();
    }
}
