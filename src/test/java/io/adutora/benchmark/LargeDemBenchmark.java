package io.adutora.benchmark;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.adutora.Api;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Times the packaged jar over HTTP, in a 1 GB heap. It is not a test, and runs only when named:
 * {@code ./mvnw -DskipTests package && ./mvnw test -Dtest=RouteBenchmark}.
 */
class RouteBenchmark {
    private static final Path CASE = Path.of("../shared/cases/routes");
    private static final String TWENTY_KM = "'from':[-39.064,-5.065],'to':[-38.935,-4.94],'flowLps':100";

    @TempDir
    static Path folder;

    private static PackagedJar jar;

    @BeforeAll
    static void startJar() throws IOException {
        jar = PackagedJar.start(folder, "1g");
    }

    @AfterAll
    static void stopJar() {
        jar.close();
    }

    @Test
    void realTerrain() throws IOException {
        assumeTrue(Files.isDirectory(CASE), "Skipped: needs " + CASE);
        JsonNode routes = new JsonMapper().readTree(CASE.resolve("case.json"));
        Api api = jar.newProject();
        for (Map.Entry<String, JsonNode> dem : routes.path("dems").properties()) {
            api.putFile(
                            "/dems/" + dem.getKey() + "?crs="
                                    + dem.getValue().path("crs").asString(""),
                            CASE.resolve(dem.getValue().path("file").asString()))
                    .expect(201);
        }
        for (JsonNode run : routes.path("runs")) {
            Timing.warm(
                    run.path("name").asString(),
                    api,
                    "route",
                    run.path("inputs").toString());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 10, 2})
    void aHundredMillionCells(int cellM) throws IOException {
        Path file = folder.resolve("large.tif");
        LargeDem.write(file, 10_000, cellM);
        Api api = jar.newProject();
        long started = System.nanoTime();
        api.putFile("/dems/large", file).expect(201);
        Timing.print(
                "upload, " + cellM + " m cells",
                (System.nanoTime() - started) / 1e9,
                Files.size(file) / 1_000_000 + " MB");
        Timing.once("20 km, " + cellM + " m cells", api, "route", "{" + TWENTY_KM + "}");
        if (cellM == 2) {
            Timing.print("cancel", cancelSeconds(api), "until the next job starts");
        }
        api.delete("");
    }

    /** Fills both workers with long searches, dismisses one, and sees when a third job takes its place. */
    private static double cancelSeconds(Api api) {
        List<String> jobs = Stream.generate(() -> api.start("route", "{" + TWENTY_KM + "}"))
                .limit(3)
                .toList();
        await().atMost(Duration.ofMinutes(2))
                .until(() ->
                        api.get(jobs.get(0)).json().path("message").asString().startsWith("Searching"));
        double seconds = Timing.seconds(() -> {
            api.delete(jobs.get(0));
            await().pollInterval(Duration.ofMillis(10))
                    .until(() -> api.get(jobs.get(2)).json().has("started"));
        });
        jobs.forEach(api::delete);
        return seconds;
    }
}
