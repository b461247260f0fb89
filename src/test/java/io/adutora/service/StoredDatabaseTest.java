package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import io.adutora.Api;
import io.adutora.OwnPostgres;
import io.adutora.Server;
import io.adutora.formats.Zips;
import io.adutora.service.storage.PostgisMove;
import java.io.ByteArrayOutputStream;
import java.io.File;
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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** What a release stored opens whole: as it is, from a backup, and moved to PostGIS. The fixtures' script says how to add one. */
class StoredDatabaseTest {
    private static final Path FIXTURES = Path.of("src/test/resources/stored");
    private static final String ADMIN_KEY = UUID.randomUUID().toString();

    @TempDir
    Path folder;

    static Stream<String> schemas() {
        return Arrays.stream(Objects.requireNonNull(new File("db").list()))
                .map(migration -> migration.replaceFirst("__.*", ""))
                .sorted();
    }

    private Path unzipped(byte[] zip) throws IOException {
        Path data = Files.createTempDirectory(folder, "data");
        for (Map.Entry<String, byte[]> file : Zips.open(zip).entrySet()) {
            Files.write(data.resolve(file.getKey()), file.getValue());
        }
        return data;
    }

    private Path fixture(String schema) throws IOException {
        return unzipped(Files.readAllBytes(FIXTURES.resolve(schema + ".zip")));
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
    @MethodSource("schemas")
    void opensEmbedded(String schema) throws Exception {
        Path data = fixture(schema);
        try (Server server = start(data, "")) {
            assertWhole(server, data);
            // As H2 does when it runs out of memory or disk.
            var unused = catchThrowable(() -> server.jdbc().execute("shutdown immediately"));
            await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> assertWhole(server, data));
        }
    }

    @Test
    void aBackupTakenWhileRunningRestoresWithItsKeys() throws Exception {
        Path data = fixture("V1");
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
            for (String schema : schemas().toList()) {
                Path data = fixture(schema);
                List<String> arguments = List.of(data.toString(), postgres.newDatabase(schema));
                ByteArrayOutputStream said = new ByteArrayOutputStream();
                PrintStream out = new PrintStream(said, true, StandardCharsets.UTF_8);
                assertThat(PostgisMove.run(arguments, out))
                        .as(() -> said.toString(StandardCharsets.UTF_8))
                        .isZero();
                assertThat(PostgisMove.run(arguments, out)).isOne();
                assertThat(said.toString(StandardCharsets.UTF_8)).contains("already holds data");

                postgres.run("pg_dump", "-Fc", "-f", "adutora.dump", schema);
                String restored = postgres.newDatabase(schema + "restored");
                postgres.run("pg_restore", "--single-transaction", "-d", schema + "restored", "adutora.dump");
                try (Server server = start(folder, restored)) {
                    assertWhole(server, data);
                }
            }
        }
    }

    private static void assertWhole(Server server, Path fixture) throws IOException {
        JsonNode record = StoredJson.tree(
                Files.readString(fixture.resolve("answers.json")).replace("ROOT", server.root()));
        Api api = new Api(server.root(), "kept", record.path("key").asString(ADMIN_KEY));
        assertThat(record.path("answers").size()).isGreaterThan(15);
        record.path("answers")
                .forEachEntry((path, then) -> assertContains(api.get(path).expect(200), then, path));
        api.result(record.path("queued").asString());
        JsonNode route = record.path("route");
        assertThat(api.result(api.start("route", route.path("inputs").toString()))
                        .at("/solve/objective")
                        .asDouble())
                .isCloseTo(route.path("objective").asDouble(), withinPercentage(0.01));
    }

    /** A later release may add members. */
    private static void assertContains(JsonNode now, JsonNode then, String where) {
        if (then.isObject()) {
            then.forEachEntry((name, member) -> assertContains(now.path(name), member, where + " " + name));
        } else if (then.isArray()) {
            assertThat(now.size()).as(where).isEqualTo(then.size());
            IntStream.range(0, then.size()).forEach(i -> assertContains(now.get(i), then.get(i), where + " " + i));
        } else {
            assertThat(now).as(where).isEqualTo(then);
        }
    }
}
