package io.adutora.benchmark;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.adutora.Api;
import io.adutora.engine.Words;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Times the design of given mains and trees. The real ones are measured only if ../shared holds them. */
class BuildableBenchmark {
    private static final Path CASES = Path.of("../shared/cases");
    private static final String BUILDABLE = "'costModel':'buildable','timeLimitS':600";

    private static final double WEST_LON = -40;
    private static final double CELL_DEGREES = 1.0 / 1200;
    private static final double KILOMETRES_PER_DEGREE = 111.32;

    @Test
    void realTrees(@TempDir Path folder) throws Exception {
        assumeTrue(Files.isDirectory(CASES));
        try (PackagedJar jar = PackagedJar.start(folder, "2g")) {
            Api mains = upload(jar.newProject(), "buildable-mains");
            for (JsonNode run : read("buildable-mains").path("runs")) {
                String inputs = run.path("inputs").toString();
                measure(
                        jar,
                        run.path("name").asString(),
                        mains,
                        inputs.substring(1, inputs.length() - 1) + ",'timeLimitS':600");
            }
            for (String name : List.of("buildable-networks", "ceara-terrain")) {
                Api api = upload(jar.newProject(), name);
                JsonNode runs = read(name).path("runs");
                ObjectNode inputs =
                        (ObjectNode) runs.path(runs.size() - 1).path("inputs").deepCopy();
                fixLayout(api, inputs.toString());
                String given =
                        inputs.put("links", "laid").put("timeLimitS", 600).toString();
                measure(
                        jar,
                        runs.path(runs.size() - 1).path("name").asString(),
                        api,
                        given.substring(1, given.length() - 1));
            }
        }
    }

    /** One main for 100 L/s, over rolling ground in cells of 3″. */
    @Test
    void tenTimesTheLength(@TempDir Path folder) throws Exception {
        try (PackagedJar jar = PackagedJar.start(folder, "2g")) {
            for (int kilometres : List.of(70, 700)) {
                Api api = jar.newProject();
                api.put("/dems/ground?crs=EPSG:4326", roughGround(kilometres)).expect(201);
                double endLon = WEST_LON + CELL_DEGREES * (cells(kilometres) - 1);
                api.put("/collections/towns", "id,lon,lat,demand_lps\nTown," + endLon + ",0,100\n")
                        .expect(201);
                api.put("/collections/sources", "id,lon,lat,yield_lps\nIntake," + WEST_LON + ",0,200\n")
                        .expect(201);
                api.put(
                                "/collections/links",
                                "from,to,wkt\nIntake,Town,\"LINESTRING(" + WEST_LON + " 0, " + endLon + " 0)\"\n")
                        .expect(201);
                measure(jar, "a generated main", api, BUILDABLE);
            }
        }
    }

    /** Plans from the points, and keeps the links that were laid, so that a later job only designs them. */
    private static void fixLayout(Api api, String inputs) {
        JsonNode features = Timing.run(api, "network", inputs).result().at("/features/features");
        String laid = features.valueStream()
                .filter(feature -> feature.at("/properties/kind").asString().equals("pipe"))
                .map(pipe ->
                        "{\"type\":\"Feature\",\"geometry\":" + pipe.path("geometry") + ",\"properties\":{\"from\":"
                                + pipe.at("/properties/from") + ",\"to\":" + pipe.at("/properties/to") + "}}")
                .collect(Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}"));
        api.send("PUT", "/collections/laid?kind=links", HttpRequest.BodyPublishers.ofString(laid))
                .expect(201);
    }

    private static void measure(PackagedJar jar, String name, Api api, String inputs) throws Exception {
        List<Timing.Timed> runs = new ArrayList<>();
        long megabytes = jar.heapMegabytes(() -> runs.add(Timing.run(api, "network", "{" + inputs + "}")));
        runs.add(Timing.run(api, "network", "{" + inputs + "}"));
        JsonNode result = runs.get(1).result();
        Figures.row(
                "Case | Length | Cost, millions | Gap | Solve, first and second run | Heap",
                name,
                Words.number(result.at("/network/lengthM").asDouble() / 1000, 0) + " km",
                Words.number(result.at("/costs/total").asDouble() / 1e6, 2),
                Words.number(result.at("/solve/gapPercent").asDouble(), 2) + "%",
                Timing.text(runs.get(0).solveSeconds()) + ", "
                        + Timing.text(runs.get(1).solveSeconds()),
                megabytes + " MB");
    }

    private static JsonNode read(String name) {
        return JsonMapper.shared().readTree(CASES.resolve(name).resolve("case.json"));
    }

    private static Api upload(Api api, String name) throws IOException {
        for (String group : List.of("dems", "collections")) {
            for (Map.Entry<String, JsonNode> entry : read(name).path(group).properties()) {
                JsonNode options = entry.getValue();
                Path file = CASES.resolve(name)
                        .resolve(
                                options.isString()
                                        ? options.asString()
                                        : options.path("file").asString());
                String query = Stream.of("crs", "kind")
                        .filter(options::has)
                        .map(option -> "&" + option + "=" + options.path(option).asString())
                        .collect(Collectors.joining());
                api.putFile("/" + group + "/" + entry.getKey() + "?filename=" + file.getFileName() + query, file)
                        .expect(201);
            }
        }
        return api;
    }

    private static int cells(int kilometres) {
        return (int) (kilometres / KILOMETRES_PER_DEGREE / CELL_DEGREES);
    }

    /** Three equal rows along the equator: a random walk in slope that is drawn back to a mean height, so any stretch is like any other. */
    private static String roughGround(int kilometres) {
        Random random = new Random(1);
        StringBuilder row = new StringBuilder();
        double heightM = 0;
        double riseM = 0;
        for (int cell = 0; cell < cells(kilometres); cell++) {
            riseM = 0.7 * riseM - 0.004 * heightM + 2 * random.nextGaussian();
            heightM += riseM;
            row.append(Math.round(500 + heightM)).append(' ');
        }
        return "ncols " + cells(kilometres) + "\nnrows 3\nxllcenter " + WEST_LON + "\nyllcenter " + -CELL_DEGREES
                + "\ncellsize " + CELL_DEGREES + "\n" + (row + "\n").repeat(3);
    }
}
