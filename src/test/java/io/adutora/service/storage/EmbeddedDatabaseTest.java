package io.adutora.service.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedDatabaseTest {
    @TempDir
    Path folder;

    /** A copy of the open file is what a hard stop leaves. Space is reused at once here, and after 45 s in the service. */
    @Test
    void aHardStopLosesNoCommitWhereSpaceWasReused() throws Exception {
        Random random = new Random(1);
        EmbeddedDatabase database = new EmbeddedDatabase(folder);
        int committed = 0;
        for (int stop = 0; stop < 80; stop++) {
            EmbeddedDatabase next = new EmbeddedDatabase(Files.createTempDirectory(folder, "next"));
            try (Connection connection = DriverManager.getConnection(
                            database.recovered().getJdbcUrl() + ";RETENTION_TIME=" + random.nextInt(40), "sa", "");
                    Statement sql = connection.createStatement()) {
                sql.execute("create table if not exists counter (commits int, padding varchar) as select 0, ''");
                try (ResultSet found = sql.executeQuery("select commits from counter")) {
                    found.next();
                    assertThat(found.getInt(1)).as("After stop %d", stop).isEqualTo(committed);
                }
                for (int left = 1 + random.nextInt(30); left > 0; left--, committed++) {
                    sql.execute("update counter set commits = commits + 1, padding = space(" + random.nextInt(20_000)
                            + ")");
                }
                Files.copy(database.file(), next.file());
            }
            database = next;
        }
    }
}
