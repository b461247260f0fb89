package io.adutora.service;

import io.adutora.Api;
import io.adutora.Prerequisites;
import io.adutora.Server;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;
import org.testcontainers.utility.DockerImageName;

/** The databases that every API test runs on. Each has one server, started when first needed. */
enum Database {
    EMBEDDED,
    POSTGIS;

    static final int WORKERS = 2;
    static final int QUEUE = 12;
    static final String FRONT_END = "https://maps.example";

    private static final Map<Database, Optional<Server>> SERVERS = new EnumMap<>(Database.class);

    Server server() {
        Optional<Server> server = SERVERS.computeIfAbsent(this, Database::start);
        Prerequisites.need(server.isPresent(), "Docker, or ADUTORA_TEST_POSTGIS_URL");
        return server.orElseThrow();
    }

    Api newProject() {
        return Api.newProject(server().root());
    }

    private Optional<Server> start() {
        String url = this == EMBEDDED ? "" : postgisUrl();
        if (url == null) {
            return Optional.empty();
        }
        return Optional.of(Server.start(
                Path.of("target/test-data/" + UUID.randomUUID()),
                List.of(new GateProcess()),
                "spring.datasource.url=" + url,
                "adutora.demo=false",
                "adutora.allowed-hosts=proxy.example",
                "adutora.reclaim-after=1s",
                "adutora.max-queued-jobs=" + QUEUE,
                "adutora.cors-origins=" + FRONT_END,
                "adutora.workers=" + WORKERS,
                "adutora.max-collection-size=100KB"));
    }

    /** With the user and password in it. */
    private static String postgisUrl() {
        String given = System.getenv("ADUTORA_TEST_POSTGIS_URL");
        if (given != null || !DockerClientFactory.instance().isDockerAvailable()) {
            return given;
        }
        PostgreSQLContainer container = new PostgreSQLContainer(
                DockerImageName.parse("postgis/postgis:15-3.3").asCompatibleSubstituteFor("postgres"));
        container.start();
        return container.getJdbcUrl() + "&user=" + container.getUsername() + "&password=" + container.getPassword();
    }
}
