package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import io.adutora.Api;
import io.adutora.OwnPostgres;
import io.adutora.Server;
import io.adutora.formats.Zips;
import io.adutora.release.Release;
import io.adutora.release.StoredAnswers;
import io.adutora.service.storage.PostgisMove;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release stored opens whole: as it is, from a backup, and moved to PostGIS. */
class StoredDatabaseTest {
    private static final Path FIXTURES = Path.of("src/test/resources/stored");
    private static final String ADMIN_KEY = UUID.randomUUID().toString();

    @TempDir
    Path folder;

    /** The databases of two builds from before the first release, and each release's. */
    static Stream<Path> embeddedZips() throws IOException {
        return Stream.concat(
                Stream.of(FIXTURES.resolve("V1.zip"), FIXTURES.resolve("V2.zip")),
                Release.all().stream().map(Release::embeddedZip));
    }

    private Path unzipped(byte[] zip) throws IOException {
        Path data = Files.createTempDirectory(folder, "data");
        for (Map.Entry<String, byte[]> file : Zips.open(zip).entrySet()) {
            Files.write(data.resolve(file.getKey()), file.getValue());
        }
        return data;
    }

    private Path fixture(Path zip) throws IOException {
        return unzipped(Files.readAllBytes(zip));
    }

    private static Server start(Path data, String url) {
        return Server.start(
                data,
                List.of(),
                "adutora.demo=false",
                "adutora.admin-key=" + ADMIN_KEY,
                "spring.datasource.url=" + url);
    }

    @ParameterizedTest
    @MethodSource("embeddedZips")
    void opensEmbedded(Path zip) throws Exception {
        Path data = fixture(zip);
        try (Server server = start(data, "")) {
            assertWhole(server, data);
            // As H2 does when it runs out of memory or disk.
            var unused = catchThrowable(() -> server.jdbc().execute("shutdown immediately"));
            await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> assertWhole(server, data));
        }
    }

    @Test
    void aBackupTakenWhileRunningRestoresWithItsKeys() throws Exception {
        Path data = fixture(FIXTURES.resolve("V1.zip"));
        byte[] backup;
        Api reader;
        try (Server server = start(data, "")) {
            Api admin = new Api(server.root(), "kept", ADMIN_KEY);
            reader = admin.as(SecuredService.keyFor(admin, "read"));
            HttpRequest request = HttpRequest.newBuilder(URI.create(server.root() + "/api/v1/backup"))
                    .header("X-API-Key", ADMIN_KEY)
                    .build();
            backup = HttpClient.newHttpClient()
                    .send(request, HttpResponse.BodyHandlers.ofByteArray())
                    .body();
        }
        Path restored = unzipped(backup);
        assertThatThrownBy(() -> Server.start(restored, List.of()).close())
                .rootCause()
                .hasMessageContaining("holds API keys");
        try (Server server = start(restored, "")) {
            reader.at(server.root()).get("").expect(200);
            assertWhole(server, data);
        }
    }

    @Test
    void movesToPostgisAndRestoresFromADump() throws Exception {
        try (OwnPostgres postgres = OwnPostgres.create()) {
            int count = 0;
            for (Path zip : embeddedZips().toList()) {
                String database = "moved" + count++;
                Path data = fixture(zip);
                List<String> arguments = List.of(data.toString(), postgres.newDatabase(database));
                ByteArrayOutputStream said = new ByteArrayOutputStream();
                PrintStream out = new PrintStream(said, true, StandardCharsets.UTF_8);
                assertThat(PostgisMove.run(arguments, out))
                        .as(() -> said.toString(StandardCharsets.UTF_8))
                        .isZero();
                assertThat(PostgisMove.run(arguments, out)).isOne();
                assertThat(said.toString(StandardCharsets.UTF_8)).contains("already holds data");

                postgres.run("pg_dump", "-Fc", "-f", "adutora.dump", database);
                String restored = postgres.newDatabase(database + "restored");
                postgres.run("pg_restore", "--single-transaction", "-d", database + "restored", "adutora.dump");
                try (Server server = start(folder, restored)) {
                    assertWhole(server, data);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.adutora.release.Release#all")
    void opensWhatAReleaseStoredInPostgis(Release release) throws Exception {
        try (OwnPostgres postgres = OwnPostgres.create()) {
            Path data = fixture(release.postgisZip());
            Files.copy(data.resolve("adutora.dump"), postgres.folder().resolve("adutora.dump"));
            String url = postgres.newDatabase("restored");
            postgres.run("pg_restore", "--single-transaction", "-d", "restored", "adutora.dump");
            try (Server server = start(folder, url)) {
                assertWhole(server, data);
            }
        }
    }

    private static void assertWhole(Server server, Path fixture) throws Exception {
        StoredAnswers.read(fixture, server.root()).assertWhole(ADMIN_KEY);
    }
}
