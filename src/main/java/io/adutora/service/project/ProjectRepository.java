package io.adutora.service.project;

import io.adutora.service.StoredTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
class ProjectRepository {
    private final JdbcClient jdbc;

    ProjectRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Optional<Project> find(String slug) {
        return select("where slug = ?", slug).stream().findFirst();
    }

    List<Project> page(int offset, int limit) {
        return select("order by slug limit ? offset ?", limit, offset);
    }

    long count() {
        return jdbc.sql("select count(*) from project").query(Long.class).single();
    }

    void insert(Project project) {
        jdbc.sql("insert into project (id, slug, name, currency, created_at) values (?, ?, ?, ?, ?)")
                .params(
                        project.id(),
                        project.slug(),
                        project.name(),
                        project.currency(),
                        StoredTime.of(project.createdAt()))
                .update();
    }

    /** A null leaves a detail as it is. */
    void describe(UUID id, @Nullable String name, @Nullable String currency) {
        jdbc.sql("update project set name = coalesce(?, name), currency = coalesce(?, currency) where id = ?")
                .param(name)
                .param(currency)
                .param(id)
                .update();
    }

    /** False if it is gone. On PostgreSQL, select for update would also hold up the posting of its jobs. */
    boolean lock(UUID id) {
        return jdbc.sql("update project set name = name where id = ?").param(id).update() == 1;
    }

    void delete(UUID id) {
        jdbc.sql("delete from project where id = ?").param(id).update();
    }

    private List<Project> select(String rest, Object... values) {
        return jdbc.sql("select * from project " + rest)
                .params(values)
                .query((row, unused) -> new Project(
                        row.getObject("id", UUID.class),
                        row.getString("slug"),
                        row.getString("name"),
                        row.getString("currency"),
                        StoredTime.read(row, "created_at")))
                .list();
    }
}
