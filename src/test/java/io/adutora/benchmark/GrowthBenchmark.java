package io.adutora.benchmark;

import io.adutora.Api;
import io.adutora.engine.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Each planner at its usual size and at ten times that. */
class GrowthBenchmark {
    private static final String LIMIT = "'timeLimitS':30";

    @Test
    void tenfold(@TempDir Path folder) throws Exception {
        try (PackagedJar jar = PackagedJar.start(folder, "2g")) {
            for (int side : List.of(1200, 3795)) {
                measure(
                        jar,
                        "Route of 30 km, " + Words.number(side * side / 1e6, 1) + " M cells",
                        LargeDem.upload(jar.newProject(), folder, side, 36_000.0 / side),
                        "route",
                        LargeDem.ends(30) + ",'flowLps':100");
            }
            for (int towns : List.of(200, 2000)) {
                Api api = jar.newProject();
                api.put("/collections/towns", censuses(towns)).expect(201);
                measure(jar, "Demand of " + towns + " towns", api, "demand", "'horizonYear':2045");
            }
            for (int towns : List.of(20, 200)) {
                measure(
                        jar,
                        "Supply of " + towns + " towns",
                        new GeneratedRegion(1, false, towns, towns / 10).upload(jar.newProject(), 6, false),
                        "network",
                        LIMIT);
            }
            for (int towns : List.of(20, 200)) {
                measure(
                        jar,
                        "Sewage of " + towns + " towns",
                        new GeneratedRegion(1, true, towns, towns / 5).upload(jar.newProject(), 6, false),
                        "wastewater",
                        LIMIT);
            }
            for (int houses : List.of(35, 350)) {
                Api api = jar.newProject();
                api.put("/collections/houses", VillageBenchmark.houses(houses)).expect(201);
                measure(
                        jar,
                        "Village of " + houses + " houses",
                        api,
                        "pressure-equity",
                        "'tank':{'groundM':211.9,'waterDepthM':11,'diameterM':" + 0.38 * Math.sqrt(houses)
                                + "},'perCapitaLpd':57,'manifolds':2," + LIMIT);
            }
        }
    }

    private static void measure(PackagedJar jar, String name, Api api, String process, String inputs) throws Exception {
        AtomicReference<Timing.Timed> first = new AtomicReference<>();
        long megabytes = jar.heapMegabytes(() -> first.set(Timing.run(api, process, "{" + inputs + "}")));
        Timing.Timed timed = first.get().seconds() > 5 ? first.get() : Timing.warm(api, process, "{" + inputs + "}");
        JsonNode gap = timed.result().at("/solve/gapPercent");
        Figures.row(
                "Problem | Post to result | Heap | Gap",
                name,
                Timing.text(timed.seconds()),
                megabytes + " MB",
                process.equals("demand") ? "" : Words.number(gap.asDouble(), 2) + "%");
    }

    private static String censuses(int towns) {
        Random random = new Random(1);
        return IntStream.range(0, towns)
                .mapToObj(town -> DoubleStream.iterate(
                                Math.exp(9 + random.nextGaussian()), people -> people * random.nextDouble(0.97, 1.3))
                        .limit(4)
                        .mapToObj(people -> "," + Math.round(people))
                        .collect(Collectors.joining("", "t" + town, "")))
                .collect(Collectors.joining("\n", "id,pop_1991,pop_2000,pop_2010,pop_2022\n", "\n"));
    }
}
