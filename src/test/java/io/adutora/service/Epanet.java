package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.adutora.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Solves a model in the real EPANET engine, which {@code npm ci} fetches. */
final class Epanet {
    private static final Path ENGINE = Path.of("node_modules/epanet-js/dist/index.mjs");
    private static final String SCRIPT = """
            import fs from "node:fs";
            const { Project, Workspace, CountType, NodeProperty, LinkProperty } = await import(process.argv[1]);
            const workspace = new Workspace();
            await workspace.loadModule();
            const model = new Project(workspace);
            workspace.writeFile("model.inp", fs.readFileSync(0));
            model.open("model.inp", "report.rpt", "out.bin");
            model.solveH();
            const all = (kind) => Array.from({ length: model.getCount(kind) }, (_, i) => i + 1);
            const nodes = all(CountType.NodeCount).map((i) => ({
              id: model.getNodeId(i),
              demandLps: model.getNodeValue(i, NodeProperty.Demand),
              pressureM: model.getNodeValue(i, NodeProperty.Pressure),
              elevationM: model.getNodeValue(i, NodeProperty.Elevation),
            }));
            const links = all(CountType.LinkCount).map((i) => ({
              id: model.getLinkId(i),
              flowLps: model.getLinkValue(i, LinkProperty.Flow),
              lossM: Math.abs(model.getLinkValue(i, LinkProperty.Headloss)),
              powerKw: model.getLinkValue(i, LinkProperty.Energy),
            }));
            console.log(JSON.stringify({ nodes, links }));
            """;

    private Epanet() {}

    /** Checks that all demand is delivered, no pressure is negative, and each main's friction is within 2% of the plan's. Returns the solved nodes and links. */
    static JsonNode assertAgrees(String model, JsonNode result) throws IOException, InterruptedException {
        Prerequisites.need(Files.exists(ENGINE), "epanet-js at " + ENGINE);
        JsonNode solved = new JsonMapper()
                .readTree(Prerequisites.run(
                        model,
                        "node",
                        "--input-type=module",
                        "-e",
                        SCRIPT,
                        ENGINE.toAbsolutePath().toUri().toString()));
        Map<String, JsonNode> nodes = Results.byId(solved.path("nodes").valueStream());
        Map<String, JsonNode> links = Results.byId(solved.path("links").valueStream());
        Map<String, JsonNode> pipes = Results.features(result, "pipe");

        assertThat(Stream.concat(nodes.keySet().stream(), links.keySet().stream()))
                .allMatch(id -> id.matches("[\\w.]{1,31}"));
        assertThat(nodes.values())
                .allSatisfy(node -> assertThat(node.path("pressureM").asDouble())
                        .as(node.toString())
                        .isGreaterThanOrEqualTo(-1e-6));
        double wantedLps = result.has("route")
                ? pipes.get("main").path("flowLps").asDouble()
                : result.at("/network/townFlowLps").asDouble();
        assertThat(-lines(model, "RESERVOIRS")
                        .mapToDouble(line -> nodes.get(line.split(" ", 2)[0])
                                .path("demandLps")
                                .asDouble())
                        .sum())
                .isCloseTo(wantedLps, withinPercentage(0.01));
        for (JsonNode main : result.path("mains")) {
            JsonNode pipe = pipes.get(main.path("id").asString());
            String comment = ";" + main.path("id").asString();
            List<JsonNode> own = lines(model, "PIPES")
                    .filter(line -> line.endsWith(comment))
                    .map(line -> links.get(line.split(" ", 2)[0]))
                    .toList();
            JsonNode profile = main.path("profile");
            double frictionM = IntStream.range(1, profile.size())
                    .mapToDouble(i -> Math.max(
                            0,
                            profile.get(i - 1).path("gradeLineM").asDouble()
                                    - profile.get(i).path("gradeLineM").asDouble()))
                    .sum();
            int count = pipe.path("lines").asInt();
            assertThat(Results.sum(own, "/lossM") / count)
                    .as(comment)
                    .isCloseTo(frictionM, within(0.02 * frictionM + 0.002));
            assertThat(own)
                    .allSatisfy(link -> assertThat(count * link.path("flowLps").asDouble())
                            .isCloseTo(pipe.path("flowLps").asDouble(), withinPercentage(0.1)));
        }
        return solved;
    }

    private static Stream<String> lines(String model, String section) {
        return model.lines()
                .dropWhile(line -> !line.equals("[" + section + "]"))
                .skip(1)
                .takeWhile(line -> !line.isEmpty());
    }
}
