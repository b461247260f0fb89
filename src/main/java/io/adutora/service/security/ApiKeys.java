package io.adutora.service.security;

import io.adutora.service.Sha256;
import io.adutora.service.StoredTime;
import io.adutora.service.web.Access;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Keys, of which only a hash is stored. They are random and long, so a fast hash is enough. */
@Component
class ApiKeys {
    static final String PREFIX = "adutora_";
    private static final int SECRET_BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    record Key(
            UUID id,
            Access access,
            Instant created,
            @Nullable Instant revoked) {}

    private final JdbcTemplate jdbc;
    private final TransactionTemplate transaction;

    ApiKeys(JdbcTemplate jdbc, TransactionTemplate transaction) {
        this.jdbc = jdbc;
        this.transaction = transaction;
    }

    static String newSecret() {
        byte[] secret = new byte[SECRET_BYTES];
        RANDOM.nextBytes(secret);
        return PREFIX + HexFormat.of().formatHex(secret);
    }

    static String sha256(String secret) {
        return HexFormat.of().formatHex(Sha256.newDigest().digest(secret.getBytes(StandardCharsets.UTF_8)));
    }

    Key add(String secret, Access access) {
        UUID id = UUID.randomUUID();
        transaction.executeWithoutResult(unused -> {
            jdbc.update(
                    "insert into api_key (id, name, secret_sha256, is_admin, reads_metrics, created_at) values (?, ?, ?, ?, ?, ?)",
                    id,
                    access.name(),
                    sha256(secret),
                    access.isAdmin(),
                    access.readsMetrics(),
                    StoredTime.now());
            access.readable()
                    .forEach(project -> jdbc.update(
                            "insert into api_key_project (key_id, may_write, project_id) select cast(? as uuid), cast(? as boolean), id from project where slug = ?",
                            id,
                            access.writable().contains(project),
                            project));
        });
        return find(id).orElseThrow();
    }

    /** Asked of the database each time, so that a revocation holds at once on every node. */
    Optional<Access> accessOf(String secret) {
        return select("where secret_sha256 = ? and revoked_at is null", sha256(secret)).stream()
                .map(Key::access)
                .findFirst();
    }

    Optional<Key> find(UUID id) {
        return select("where k.id = ?", id).stream().findFirst();
    }

    List<Key> all() {
        return select("");
    }

    boolean anyInForce() {
        return !select("where revoked_at is null").isEmpty();
    }

    void revoke(UUID id) {
        jdbc.update("update api_key set revoked_at = ? where id = ? and revoked_at is null", StoredTime.now(), id);
    }

    private List<Key> select(String condition, Object... values) {
        Map<UUID, Key> keys = new LinkedHashMap<>();
        jdbc.query(
                "select k.*, slug, may_write from api_key k left join api_key_project g on g.key_id = k.id"
                        + " left join project p on p.id = g.project_id " + condition + " order by k.created_at, k.id",
                (ResultSet row) -> {
                    Key key = key(row);
                    Access access = keys.computeIfAbsent(key.id, unused -> key).access;
                    String project = row.getString("slug");
                    if (project != null) {
                        access.readable().add(project);
                        if (row.getBoolean("may_write")) {
                            access.writable().add(project);
                        }
                    }
                },
                values);
        return List.copyOf(keys.values());
    }

    private static Key key(ResultSet row) throws SQLException {

        return new Key(
                row.getObject("id", UUID.class),
                new Access(
                        row.getString("name"),
                        row.getBoolean("is_admin"),
                        row.getBoolean("reads_metrics"),
                        new TreeSet<>(),
                        new TreeSet<>()),
                StoredTime.read(row, "created_at"),
                StoredTime.readOrNull(row, "revoked_at"));
    }
}
