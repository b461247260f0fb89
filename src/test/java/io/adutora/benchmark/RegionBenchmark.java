package io.adutora.benchmark;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.adutora.Api;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Times supply networks and wastewater on the packaged jar, in a 2 GB heap. */
class RegionBenchmark {
    private static final Path CASES = Path.of("../shared/cases");

    @TempDir
    static Path folder;

    private static PackagedJar jar;

    @BeforeAll
    static void startJar() throws IOException {
        jar = PackagedJar.start(folder, "2g");
    }

    @AfterAll
    static void stopJar() {
        jar.close();
    }

    @Test
    void smallRegions() throws IOException {
        Api banabuiu = upload(Path.of("api/banabuiu"));
        Timing.warm("Banabuiú, Bresse", banabuiu, "network", "{'sizing':'bresse'}");
        Timing.warm("Banabuiú, catalog", banabuiu, "network", "{}");
        Timing.warm("Banabuiú, whole trade-off", banabuiu, "network", "{'sizing':'bresse','tradeOff':true}");
        for (int seed = 1; seed <= 3; seed++) {
            Timing.warm(
                    "12 towns, all pairs, seed " + seed,
                    new GeneratedRegion(seed, false, 12, 3).upload(jar.newProject(), 12, false),
                    "network",
                    "{}");
            Timing.warm(
                    "8 towns, 3 plant sites, seed " + seed,
                    new GeneratedRegion(seed, true, 8, 3).upload(jar.newProject(), 8, false),
                    "wastewater",
                    "{}");
        }
    }

    @ParameterizedTest
    @CsvSource({"1,false", "2,false", "3,false", "1,true", "2,true", "3,true"})
    void aHundredTownsOfSewage(int seed, boolean strict) {
        Api api = new GeneratedRegion(seed, true, 100, 15).upload(jar.newProject(), 6, strict);
        Timing.once(
                "100 towns, 15 plant sites, seed " + seed + (strict ? ", least flows and required plants" : ""),
                api,
                "wastewater",
                "{'timeLimitS':30}");
    }

    @Test
    void twoThousandTowns() {
        Timing.once(
                "2,000 towns, 200 sources",
                new GeneratedRegion(1, false, 2000, 200).upload(jar.newProject(), 7, false),
                "network",
                "{'timeLimitS':100}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ceara", "or-library-steiner", "or-library-facilities"})
    void sharedCases(String name) throws IOException {
        assumeTrue(Files.isDirectory(CASES), "Skipped: needs " + CASES);
        JsonNode run = new JsonMapper()
                .readTree(CASES.resolve(name).resolve("case.json"))
                .at("/runs/0");
        Timing.once(
                name,
                upload(CASES.resolve(name)),
                run.path("process").asString(),
                run.path("inputs").toString());
    }

    private static Api upload(Path tables) throws IOException {
        Api api = jar.newProject();
        for (String kind : List.of("towns", "sources", "plants", "links")) {
            if (Files.exists(tables.resolve(kind + ".csv"))) {
                api.putFile("/collections/" + kind, tables.resolve(kind + ".csv"))
                        .expect(201);
            }
        }
        return api;
    }
}
