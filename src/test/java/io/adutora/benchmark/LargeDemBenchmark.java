package io.adutora.benchmark;

import static org.awaitility.Awaitility.await;

import io.adutora.Api;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Routes on generated DEMs that are larger than the heap allows a job to hold. */
class LargeDemBenchmark {
    @TempDir
    Path folder;

    @Test
    void aHundredMillionCellsInOneGigabyte() throws IOException {
        try (PackagedJar jar = PackagedJar.start(folder, "1g")) {
            for (int cellM : List.of(30, 2)) {
                Api api = upload(jar, 10_000, cellM);
                String inputs = "{" + LargeDem.ends(20) + ",'flowLps':100}";
                Timing.once("20 km on it, 1 GB heap", api, "route", inputs);
                if (cellM == 2) {
                    Timing.print(
                            "Dismissing such a job", cancelSeconds(api, inputs), "until a waiting job has its worker");
                }
                api.delete("");
            }
        }
    }

    @Test
    void fourHundredMillionCellsInTwoGigabytes() throws IOException {
        try (PackagedJar jar = PackagedJar.start(folder, "2g")) {
            for (int cellM : List.of(30, 10)) {
                Api api = upload(jar, 20_000, cellM);
                Timing.once("100 km on it, 2 GB heap", api, "route", "{" + LargeDem.ends(100) + ",'flowLps':100}");
                api.delete("");
            }
        }
    }

    private Api upload(PackagedJar jar, int side, int cellM) throws IOException {
        Path file = folder.resolve("large.tif");
        LargeDem.write(file, side, cellM);
        Api api = jar.newProject();
        long started = System.nanoTime();
        api.putFile("/dems/large", file).expect(201);
        Timing.print(
                "Upload of " + side + " × " + side + " cells of " + cellM + " m",
                (System.nanoTime() - started) / 1e9,
                Files.size(file) / 1_000_000 + " MB");
        return api;
    }

    /** Fills both workers with long searches, dismisses one, and sees when a third job takes its place. */
    private static double cancelSeconds(Api api, String inputs) {
        List<String> jobs =
                Stream.generate(() -> api.start("route", inputs)).limit(3).toList();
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
