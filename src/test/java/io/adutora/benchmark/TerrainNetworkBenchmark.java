package io.adutora.benchmark;

import io.adutora.Api;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times a network from points alone on the packaged jar, in a 3 GB heap. */
class TerrainNetworkBenchmark {
    @Test
    void fiftyTownsOnThirteenMillionCells(@TempDir Path folder) throws IOException {
        try (PackagedJar jar = PackagedJar.start(folder, "3g")) {
            Api api = jar.newProject();
            LargeDem.write(folder.resolve("hills.tif"), 3601, 30);
            api.putFile("/dems/hills", folder.resolve("hills.tif")).expect(201);
            Random random = new Random(1);
            api.put(
                            "/collections/towns",
                            table(
                                    "id,lon,lat,population",
                                    "t",
                                    50,
                                    random,
                                    () -> Math.round(Math.exp(9.3 + random.nextGaussian()))))
                    .expect(201);
            api.put(
                            "/collections/sources",
                            table("id,lon,lat,q98_lps", "s", 5, random, () -> 600 + random.nextInt(800)))
                    .expect(201);

            String job = api.start("network", "{'timeLimitS':20}");
            Timing.print(
                    "50 towns and 5 sources from points",
                    Timing.seconds(() -> api.ended(job)),
                    api.result(job).path("solve") + ", "
                            + api.result(job).at("/network/candidates/features").size() + " candidates");
            api.send(
                            "PUT",
                            "/collections/links",
                            HttpRequest.BodyPublishers.ofString(
                                    api.get(job + "/results/candidates.geojson").body()))
                    .expect(201);
            Timing.once("The same from its saved candidates", api, "network", "{'timeLimitS':20}");
        }
    }

    private static String table(String header, String prefix, int rows, Random random, Supplier<Object> size) {
        return IntStream.range(0, rows)
                .mapToObj(i -> prefix + i + "," + (-39.47 + 0.94 * random.nextDouble()) + ","
                        + (-5.47 + 0.94 * random.nextDouble()) + "," + size.get())
                .collect(Collectors.joining("\n", header + "\n", "\n"));
    }
}
