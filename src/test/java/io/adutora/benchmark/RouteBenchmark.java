package io.adutora.benchmark;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.adutora.Api;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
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
    private static final int TIMED_RUNS = 3;
    private static final String TWENTY_KM = "'from':[-39.064,-5.065],'to':[-38.935,-4.94],'flowLps':100";

    @TempDir
    static Path folder;

    private static Process server;
    private static String root;

    @BeforeAll
    static void startJar() throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0)) {
            port = free.getLocalPort();
        }
        root = "http://127.0.0.1:" + port;
        Path log = folder.resolve("server.log");
        server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx1g",
                        "-jar",
                        "target/adutora.jar",
                        "--server.port=" + port,
                        "--adutora.data-dir=" + folder,
                        "--adutora.demo=false")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().atMost(Duration.ofMinutes(2)).until(() -> Files.readString(log).contains("Adutora is ready"));
    }

    @AfterAll
    static void stopJar() throws InterruptedException {
        server.destroy();
        server.waitFor();
    }

    @Test
    void realTerrain() throws IOException {
        assumeTrue(Files.isDirectory(CASE), "Skipped: needs " + CASE);
        JsonNode routes = new JsonMapper().readTree(CASE.resolve("case.json"));
        Api api = Api.newProject(root);
        for (Map.Entry<String, JsonNode> dem : routes.path("dems").properties()) {
            api.putFile(
                            "/dems/" + dem.getKey() + "?crs="
                                    + dem.getValue().path("crs").asString(""),
                            CASE.resolve(dem.getValue().path("file").asString()))
                    .expect(201);
        }
        for (JsonNode run : routes.path("runs")) {
            String inputs = run.path("inputs").toString();
            JsonNode result = api.result(api.start("route", inputs));
            double[] seconds = DoubleStream.generate(() -> seconds(() -> api.result(api.start("route", inputs))))
                    .limit(TIMED_RUNS)
                    .sorted()
                    .toArray();
            print(run.path("name").asString(), seconds[TIMED_RUNS / 2], describe(result));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 10, 2})
    void aHundredMillionCells(int cellM) throws IOException {
        Path file = folder.resolve("large.tif");
        LargeDem.write(file, cellM);
        Api api = Api.newProject(root);
        long started = System.nanoTime();
        api.putFile("/dems/large", file).expect(201);
        print(
                "upload, " + cellM + " m cells",
                (System.nanoTime() - started) / 1e9,
                Files.size(file) / 1_000_000 + " MB");
        started = System.nanoTime();
        JsonNode result = api.result(api.start("route", "{" + TWENTY_KM + "}"));
        print("20 km, " + cellM + " m cells", (System.nanoTime() - started) / 1e9, describe(result));
        if (cellM == 2) {
            print("cancel", cancelSeconds(api), "until the next job starts");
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
        double seconds = seconds(() -> {
            api.delete(jobs.get(0));
            await().pollInterval(Duration.ofMillis(10))
                    .until(() -> api.get(jobs.get(2)).json().has("started"));
        });
        jobs.forEach(api::delete);
        return seconds;
    }

    private static double seconds(Runnable work) {
        long started = System.nanoTime();
        work.run();
        return (System.nanoTime() - started) / 1e9;
    }

    private static String describe(JsonNode result) {
        return String.format(
                Locale.ROOT,
                "%.1f km, %s, gap %.2f%%",
                result.at("/route/lengthM").asDouble() / 1000,
                result.at("/solve/status").asString(),
                result.at("/solve/gapPercent").asDouble());
    }

    private static void print(String what, double seconds, String note) {
        System.out.printf(Locale.ROOT, "| %-26s | %6.2f s | %s |%n", what, seconds, note);
    }
}
