package io.adutora.service.storage;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.AbstractDataSource;

/**
 * Connections to the embedded database, which is recovered whenever it is opened. H2 closes itself if it runs out of memory
 * or disk, and the next connection would otherwise open it as after a hard stop.
 */
final class EmbeddedConnections extends AbstractDataSource implements AutoCloseable {
    private final EmbeddedDatabase database;
    /** Valid for as long as the database is open. */
    private @Nullable Connection witness;

    EmbeddedConnections(EmbeddedDatabase database) {
        this.database = database;
    }

    @Override
    public synchronized Connection getConnection() throws SQLException {
        if (witness == null || !witness.isValid(0)) {
            database.recover();
            witness = connect();
        }
        return connect();
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        return getConnection();
    }

    @Override
    public synchronized void close() throws SQLException {
        if (witness != null) {
            witness.close();
        }
    }

    private Connection connect() throws SQLException {
        return DriverManager.getConnection(database.getJdbcUrl(), database.getUsername(), database.getPassword());
    }
}
