package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.adutora.Api;
import io.adutora.Node;
import io.adutora.OwnNodes;
import io.adutora.OwnPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An API node and two workers on one PostGIS, while nodes are killed and the database crashes. */
@OwnNodes
class ClusterTest {
    private static final String ADMIN_KEY = UUID.randomUUID().toString();

    @TempDir
    Path folder;

    private Node launch(String role, String url) throws IOException {
        return Node.launch(
                Files.createTempDirectory(folder, role),
                "adutora.role=" + role,
                "spring.datasource.url=" + url,
                "adutora.admin-key=" + ADMIN_KEY,
                "spring.datasource.hikari.connection-timeout=2000");
    }

    private static void awaitRunning(Api api, List<String> jobs, Node node, int count) {
        await().atMost(Node.PATIENCE)
                .until(() -> jobs.stream()
                                .filter(job -> api.get(job).body().contains(node.name()))
                                .count()
                        == count);
    }

    @Test
    void everyJobEndsOnceWithOneResult() throws Exception {
        try (OwnPostgres postgres = OwnPostgres.create()) {
            String url = postgres.newDatabase("shared");
            try (Node front = launch("api", url);
                    Node killed = launch("all", url);
                    Node worker = launch("worker", url)) {
                Stream.of(front, killed, worker).forEach(Node::started);
                Api admin = Api.newProject(front.root(), ADMIN_KEY);
                Api api = admin.as(SecuredService.keyFor(admin, "write"));
                assertThat(api.at(worker.root()).get("").problem(404)).contains("worker");

                Path gate = folder.resolve("gate");
                List<String> jobs = new ArrayList<>();
                IntStream.range(0, 6).forEach(i -> jobs.add(api.start("trouble", Samples.until(gate, "end"))));
                awaitRunning(api, jobs, killed, 2);
                awaitRunning(api, jobs, worker, 2);
                Samples.putDem(api.at(killed.root()), "ground", (column, row) -> 10 + column)
                        .expect(201);
                String route = api.at(killed.root()).start("route", "{" + Samples.ENDS + ",'flowLps':20}");
                killed.kill();

                postgres.stop();
                assertThat(List.of(api.get(route), admin.get(route), admin.post("trouble", "{}")))
                        .allSatisfy(answer -> {
                            assertThat(answer.problem(503)).contains("database");
                            assertThat(answer.header("Retry-After")).isNotEmpty();
                        });
                admin.get(worker.root() + "/actuator/health/readiness").expect(503);
                admin.get(worker.root() + "/actuator/health/liveness").expect(200);
                assertThat(admin.get(worker.root() + "/actuator/prometheus").body())
                        .contains("adutora_workers_busy 2", "adutora_queue_oldest_seconds NaN");
                // Two jobs finish while there is nowhere to store their results.
                Files.createFile(gate);
                await().atMost(Node.PATIENCE).until(() -> worker.log().contains("Waiting for the database"));
                postgres.start();
                await().atMost(Node.PATIENCE).until(() -> api.get(route).status() == 200);

                assertThat(jobs)
                        .allSatisfy(job -> assertThat(
                                        api.result(job).at("/warnings/0").asString())
                                .isEqualTo(worker.name()));
                assertThat(api.result(route).at("/route/profile/0/elevationM").asDouble())
                        .isEqualTo(10);
                await().atMost(Node.PATIENCE)
                        .pollInterval(Duration.ofSeconds(1))
                        .until(() -> postgres.run("psql", "-Atc", "select count(*) from scheduled_tasks", "shared")
                                .equals("0"));
                assertThat(postgres.run("psql", "-Atc", "select count(*) from job_result", "shared"))
                        .isEqualTo("7");
                assertThat(worker.log().lines().filter(line -> line.contains("Ended: successful")))
                        .hasSize(7);
                assertThat(front.log()).doesNotContain("Started: ");
                admin.get(worker.root() + "/actuator/health/readiness").expect(200);

                String unfinished = api.start("trouble", Samples.until(folder.resolve("never"), "end"));
                awaitRunning(api, List.of(unfinished), worker, 1);
                worker.process().destroy();
                assertThat(worker.process().waitFor(1, TimeUnit.MINUTES)).isTrue();
                assertThat(api.get(unfinished).json().path("status").asString())
                        .as("After an orderly stop")
                        .isEqualTo("accepted");
                assertThat(postgres.run("psql", "-Atc", "select picked from scheduled_tasks", "shared"))
                        .isEqualTo("f");
            }
        }
    }
}
