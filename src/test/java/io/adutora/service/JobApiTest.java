package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.adutora.Api;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

@ParameterizedClass
@EnumSource(Database.class)
record JobApiTest(Database database) {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    /** A job of {@link GateProcess} that is at work. */
    private record Held(String gate, String job) {
        static Held in(Api api) {
            String gate = UUID.randomUUID().toString();
            Held held = new Held(gate, api.start("gate", "{'gate':'" + gate + "'}"));
            await().atMost(PATIENCE).until(() -> GateProcess.WORKING.contains(gate));
            return held;
        }

        void awaitStop() {
            await().atMost(PATIENCE).until(() -> !GateProcess.WORKING.contains(gate));
        }
    }

    @Test
    void reportsProgressAndHoldsTheAnswerUntilTheEnd() {
        Api api = database.newProject();
        Held held = Held.in(api);
        await().atMost(PATIENCE)
                .until(() -> api.get(held.job).json().path("progress").asInt() == 42);
        JsonNode running = api.get(held.job + "?wait=0.2").expect(200);
        assertThat(List.of(
                        running.path("status").asString(),
                        running.path("message").asString()))
                .containsExactly("running", "At the gate");
        assertThat(api.get(held.job + "/results").problem(404)).contains("has not ended");

        CompletableFuture<JsonNode> waiting = CompletableFuture.supplyAsync(() -> api.ended(held.job));
        GateProcess.OPEN.add(held.gate);
        JsonNode done = waiting.join();
        assertThat(done.path("progress").asInt()).isEqualTo(100);
        assertThat(Instant.parse(done.path("finished").asString()))
                .isAfter(Instant.parse(done.path("started").asString()));
        assertThat(api.get(Samples.link(done, "results"))
                        .expect(200)
                        .at("/warnings/0")
                        .asString())
                .isEqualTo(held.gate);
    }

    @Test
    void dismissingStopsARunningJobAndDiscardsAFinishedOnesResult() {
        Api api = database.newProject();
        Held running = Held.in(api);
        assertThat(api.delete(running.job).expect(200).path("status").asString())
                .isEqualTo("dismissed");
        running.awaitStop();
        assertThat(api.ended(running.job).path("status").asString()).isEqualTo("dismissed");

        Held finished = Held.in(api);
        GateProcess.OPEN.add(finished.gate);
        api.result(finished.job);
        api.delete(finished.job).expect(200);
        assertThat(api.get(finished.job + "/results").problem(404)).contains("dismissed");
    }

    @Test
    void aJobStopsWhenItsProjectIsDeletedOrAnotherNodeDismissesIt() {
        Api api = database.newProject();
        Held elsewhere = Held.in(api);
        database.server()
                .jdbc()
                .update(
                        "update job set status = 'DISMISSED' where id = ?",
                        UUID.fromString(elsewhere.job.substring(6)));
        elsewhere.awaitStop();
        Held orphan = Held.in(api);
        assertThat(api.delete("").status()).isEqualTo(204);
        orphan.awaitStop();
    }

    @Test
    void aQueuedJobRunsOnTheVersionsThatItWasPostedWith() {
        Api api = database.newProject();
        List<Held> busy =
                IntStream.range(0, Database.WORKERS).mapToObj(i -> Held.in(api)).toList();
        Samples.putDem(api, "dem", (x, y) -> x).expect(201);
        String inputs = "{" + Samples.ENDS
                + ",'costModel':'annualExpense','unitRates':{'pipePerM':1,'headPerM':1,'frictionMPerM':0}}";
        String first = api.start("route", inputs);
        Samples.putDem(api, "dem", (x, y) -> 3 * x).expect(200);
        String second = api.start("route", inputs);
        String cancelled = api.start("route", inputs);
        api.delete(cancelled).expect(200);
        assertThat(api.delete("/dems/dem").status()).isEqualTo(204);
        api.put("/collections/zones", Samples.zone("{'forbidden':true}", -40, -6, -38, -4))
                .expect(201);
        assertThat(api.get(first).json().path("status").asString()).isEqualTo("accepted");

        busy.forEach(held -> GateProcess.OPEN.add(held.gate));
        assertThat(api.result(first).at("/route/pumpHeadM").asDouble()).isEqualTo(20);
        assertThat(api.result(second).at("/route/pumpHeadM").asDouble()).isEqualTo(60);
        assertThat(api.ended(first).path("uploads"))
                .singleElement()
                .satisfies(upload -> assertThat(upload.path("version").asInt()).isEqualTo(1));
        assertThat(api.ended(first).at("/inputs/unitRates/pipePerM").asInt()).isEqualTo(1);
        assertThat(api.ended(cancelled).has("started")).isFalse();
        JsonNode page = api.get("/jobs?limit=2").expect(200);
        assertThat(Samples.texts(page.path("jobs"), "status")).containsExactly("dismissed", "successful");
        assertThat(Samples.link(page, "next")).endsWith("limit=2&offset=2");
    }

    @Test
    void aVersionIsReclaimedOnlyWhenNoJobRefersToIt() {
        Api api = database.newProject();
        List<Held> busy =
                Stream.generate(() -> Held.in(api)).limit(Database.WORKERS).toList();
        Samples.putDem(api, "ground", (column, row) -> 1).expect(201);
        Samples.putDem(api, "ground", (column, row) -> 10 + column).expect(200);
        String queued = api.start("route", "{" + Samples.ENDS + ",'flowLps':20}");
        Samples.putDem(api, "ground", (column, row) -> 3).expect(200);
        api.put("/collections/towns", "id,population\na,5").expect(201);
        assertThat(api.delete("/dems/ground").status()).isEqualTo(204);
        Supplier<List<Integer>> stored = () -> database.server()
                .jdbc()
                .queryForList(
                        "select distinct version from upload u join project p on p.id = project_id join dem_tile on dem_id = u.id where slug = ?",
                        Integer.class,
                        api.project());

        await().atMost(PATIENCE).until(() -> stored.get().equals(List.of(2)));
        busy.forEach(held -> GateProcess.OPEN.add(held.gate));
        assertThat(api.result(queued).at("/route/profile/0/elevationM").asDouble())
                .isEqualTo(10);

        api.delete(queued).expect(200);
        await().atMost(PATIENCE).until(() -> stored.get().isEmpty());
        assertThat(api.get(queued).json().at("/uploads/0/version").asInt()).isEqualTo(2);
        assertThat(api.get("/collections/towns/items")
                        .json()
                        .path("numberReturned")
                        .asInt())
                .isOne();
        assertThat(Samples.putDem(api, "ground", (column, row) -> 4)
                        .expect(201)
                        .at("/upload/version")
                        .asInt())
                .isEqualTo(4);
    }

    @Test
    void aFullQueueRefusesOnlyItsOwnProjectAndSaysWhenToReturn() {
        Api api = database.newProject();
        List<Held> busy =
                Stream.generate(() -> Held.in(api)).limit(Database.WORKERS).toList();
        String inputs = "{'gate':'" + busy.get(0).gate + "'}";
        String first = api.post("gate", inputs, "Idempotency-Key", "first").header("Location");
        List<Api.Answer> answers = IntStream.range(0, Database.QUEUE + 5)
                .parallel()
                .mapToObj(i -> api.post("gate", inputs))
                .toList();

        assertThat(answers)
                .filteredOn(answer -> answer.status() != 201)
                .hasSize(6)
                .allSatisfy(answer -> {
                    assertThat(answer.problem(429)).contains(Database.QUEUE + " jobs waiting");
                    assertThat(Integer.parseInt(answer.header("Retry-After"))).isPositive();
                });
        assertThat(api.post("gate", inputs, "Idempotency-Key", "first").header("Location"))
                .isEqualTo(first);
        database.newProject().post("gate", inputs).expect(201);
        String metrics = api.get(api.root() + "/actuator/prometheus").body();
        assertThat(metrics)
                .contains(
                        "adutora_jobs{status=\"accepted\"} " + (Database.QUEUE + 1),
                        "adutora_workers_busy " + Database.WORKERS)
                .doesNotContain(api.project());

        busy.forEach(held -> GateProcess.OPEN.add(held.gate));
        api.ended(first);
        api.result(api.start("gate", inputs));
    }

    @Test
    void anIdempotencyKeyMakesOneJob() {
        Api api = database.newProject();
        GateProcess.OPEN.add("open");
        List<CompletableFuture<Api.Answer>> posts = IntStream.range(0, 4)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> api.post("gate", "{'gate':'open'}", "Idempotency-Key", "k"),
                        task -> new Thread(task).start()))
                .toList();
        assertThat(posts.stream().map(post -> post.join().header("Location")).distinct())
                .singleElement()
                .asString()
                .startsWith(api.url() + "/jobs/");
        assertThat(api.get("/jobs").json().path("numberMatched").asInt()).isEqualTo(1);
        assertThat(api.post("gate", "{'gate':'other'}", "Idempotency-Key", "k").problem(422))
                .contains("other inputs");
    }

    @Test
    void aBugFailsOnlyItsJobAndShowsNothingOfItself() {
        Api api = database.newProject();
        GateProcess.OPEN.add("broken");
        JsonNode status = api.ended(api.start("gate", "{'gate':'broken'}"));
        assertThat(status.path("status").asString()).isEqualTo("failed");
        assertThat(status.path("message").asString()).contains("log").doesNotContain("secret");
    }

    @Test
    void aJobIsNotSeenFromAnotherProject() {
        GateProcess.OPEN.add("open");
        String job = database.newProject().start("gate", "{'gate':'open'}");
        Api other = database.newProject();
        assertThat(other.get(job).problem(404)).contains("no job");
        other.delete(job).problem(404);
        other.get("/jobs/not-an-id/results").problem(404);
    }
}
