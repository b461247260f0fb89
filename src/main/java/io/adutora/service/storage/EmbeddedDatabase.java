package io.adutora.service.storage;

import io.adutora.service.BadSettingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;

/** The H2 file in a data folder. */
record EmbeddedDatabase(Path dataFolder) implements JdbcConnectionDetails {
    private static final int HEADER_BYTES = 4096;

    Path file() {
        return dataFolder.resolve("adutora.mv.db");
    }

    /**
     * Call only while this process does not have it open. After a hard stop, H2 2.5 follows a chain from the file's header to what it takes for the last
     * commit, and where space was reused the chain can end early, which drops commits with no error. Its recovery mode reads
     * the whole file and finds them; closing then points the header at the true last one.
     */
    void recover() {
        if (Files.exists(file()) && !wasClosed()) {
            try {
                new MVStore.Builder()
                        .fileName(file().toString())
                        .recoveryMode()
                        .autoCommitDisabled()
                        .open()
                        .close();
            } catch (MVStoreException e) {
                if (e.getErrorCode() != DataUtils.ERROR_FILE_LOCKED) {
                    throw e;
                }
                throw new BadSettingException(
                        "The embedded database " + file() + " is in use.",
                        "Stop the service that has it open, or choose another adutora.data-dir.");
            }
        }
    }

    private boolean wasClosed() {
        try (InputStream in = Files.newInputStream(file())) {
            return new String(in.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1).contains(",clean:1");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Without WRITE_DELAY=0 a hard stop loses commits. Spring closes the database, after the jobs have stopped. */
    @Override
    public String getJdbcUrl() {
        return "jdbc:h2:file:" + dataFolder.resolve("adutora")
                + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=300000;TRACE_LEVEL_FILE=0";
    }

    @Override
    public String getUsername() {
        return "sa";
    }

    @Override
    public String getPassword() {
        return "";
    }
}
