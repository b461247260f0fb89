package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.adutora.Api;
import io.adutora.Prerequisites;
import io.adutora.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The service as a newcomer starts it: embedded, with its demo. */
class LifecycleTest {
    private static final Path OPENAPI = Path.of("api/openapi.yaml");

    @TempDir
    static Path data;

    private static Server server;

    @BeforeAll
    static void start() {
        server = Server.start(data, List.of());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void listensOnLoopbackOnly() {
        assertThat(server.context().getEnvironment().getProperty("server.address"))
                .isEqualTo("127.0.0.1");
    }

    @Test
    void theOpenApiFileIsCurrent() throws IOException {
        String generated = new Api(server.root(), "")
                .get(server.root() + "/v3/api-docs.yaml")
                .body();
        if (Boolean.getBoolean("writeOpenApi")) {
            Files.writeString(OPENAPI, generated);
        }
        assertThat(Files.readString(OPENAPI))
                .as("Regenerate it: ./mvnw test -Dtest=LifecycleTest -DwriteOpenApi")
                .isEqualToNormalizingNewlines(generated);
    }

    @ParameterizedTest
    @CsvSource({"route,total", "demand,logistic", "network,total", "wastewater,total", "pressure-equity,true"})
    void eachExampleScriptGivesAPlan(String process, String printed, @TempDir Path folder) throws Exception {
        Prerequisites.run("", "curl", "--version");
        Path plan = folder.resolve("plan.geojson");
        assertThat(Prerequisites.run("", "sh", "api/" + process + ".sh", server.root(), plan.toString()))
                .contains(printed + ",");
        assertThat(new JsonMapper()
                        .readTree(plan)
                        .at("/features/0/properties/flowLps")
                        .asDouble())
                .isPositive();
    }

    @Test
    void solvesTheDemoOnceAndKeepsDataAndUnfinishedJobsAcrossRestarts(@TempDir Path ownData) {
        JsonNode result;
        String demoJob;
        List<String> processes;
        try (Server first = Server.start(ownData, List.of())) {
            Api demo = new Api(first.root(), "demo");
            assertThat(demo.get("").expect(200).path("name").asString()).contains("generated terrain");
            JsonNode jobs = demo.get("/jobs").json().path("jobs");
            processes = Samples.texts(demo.get("/processes").json().path("processes"), "id");
            assertThat(Samples.texts(jobs, "processID")).containsExactlyInAnyOrderElementsOf(processes);
            assertThat(Samples.texts(jobs, "status")).containsOnly("successful");
            demoJob = "/jobs/"
                    + jobs.get(Samples.texts(jobs, "processID").indexOf("route"))
                            .path("jobID")
                            .asString();
            result = demo.result(demoJob);
            assertThat(result.at("/solve/status").asString()).isEqualTo("optimal");
        }
        String interrupted;
        try (Server second = Server.start(ownData, List.of(new GateProcess()))) {
            Api demo = new Api(second.root(), "demo");
            assertThat(demo.get("/jobs").json().path("numberMatched").asInt()).isEqualTo(processes.size());
            assertThat(demo.result(demoJob)).isEqualTo(result);
            interrupted = demo.start("gate", "{'gate':'restart'}");
            await().atMost(Duration.ofMinutes(1)).until(() -> GateProcess.WORKING.contains("restart"));
        }
        GateProcess.OPEN.add("restart");
        try (Server third = Server.start(ownData, List.of(new GateProcess()))) {
            Api demo = new Api(third.root(), "demo");
            assertThat(demo.result(interrupted).at("/warnings/0").asString()).isEqualTo("restart");
            JsonNode again = demo.result(demo.start(
                    "route", demo.get("/processes/route").json().path("example").toString()));
            assertThat(again.path("route")).isEqualTo(result.path("route"));
        }
    }
}
