package io.adutora.service.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedDatabaseTest {
    @TempDir
    Path folder;

    /** An immediate shutdown leaves what a hard stop does. Space is reused at once here, and after 45 s in the service. */
    @Test
    void aHardStopLosesNoCommitWhereSpaceWasReused() throws Exception {
        Random random = new Random(1);
        int committed = 0;
        try (EmbeddedConnections database = new EmbeddedConnections(new EmbeddedDatabase(folder))) {
            for (int stop = 0; stop < 60; stop++) {
                Statement sql = database.getConnection().createStatement();
                sql.execute("set retention_time " + random.nextInt(40));
                sql.execute("create table if not exists counter (commits int, padding varchar) as select 0, ''");
                ResultSet found = sql.executeQuery("select commits from counter");
                found.next();
                assertThat(found.getInt(1)).as("After stop %d", stop).isEqualTo(committed);
                for (int left = 1 + random.nextInt(30); left > 0; left--, committed++) {
                    sql.execute("update counter set commits = commits + 1, padding = space(" + random.nextInt(20_000)
                            + ")");
                }
                sql.execute("shutdown immediately");
            }
        }
    }
}
