package io.adutora.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.Api;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The service's own overhead: one tiny job at a time, and then many clients at once. All of it is on loopback. */
class LoadBenchmark {
    private static final int CLIENTS = 50;
    private static final int JOBS_EACH = 20;
    private static final Duration POLL_EVERY = Duration.ofMillis(250);
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final String TINY_ROUTE = "{" + LargeDem.ends(1) + ",'flowLps':20}";

    @Test
    void overheadAndLoad(@TempDir Path folder) throws Exception {
        try (PackagedJar jar = PackagedJar.start(folder, "1g")) {
            Api api = LargeDem.upload(jar.newProject(), folder, 64, 30);
            overhead(api, "on a new service");
            load(api, "", folder);
            overhead(api, "after those");

            Api region = new GeneratedRegion(1, false, 300, 30).upload(jar.newProject(), 6, false);
            String longSearch = region.start("network", "{'timeLimitS':600}");
            load(api, ", beside a search on every core", folder);
            assertThat(region.get(longSearch).json().path("status").asString()).isEqualTo("running");
            region.delete(longSearch);
        }
    }

    private static void overhead(Api api, String when) {
        List<Double> seconds = Stream.generate(() -> Timing.run(api, "route", TINY_ROUTE))
                .limit(60)
                .map(run -> run.seconds() - run.solveSeconds())
                .toList()
                .subList(10, 60);
        Timing.print(
                "Overhead of a tiny job, " + when,
                percentile(seconds, 0.5),
                "95th percentile " + Timing.text(percentile(seconds, 0.95)));
    }

    private static void load(Api api, String beside, Path folder) throws Exception {
        Queue<Double> readSeconds = new ConcurrentLinkedQueue<>();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        long started = System.nanoTime();
        Set<String> results = new HashSet<>();
        try {
            for (Future<List<String>> client : clients.invokeAll(
                    Collections.<Callable<List<String>>>nCopies(CLIENTS, () -> client(api, readSeconds)),
                    PATIENCE.toSeconds(),
                    TimeUnit.SECONDS)) {
                results.addAll(client.get());
            }
        } finally {
            clients.shutdownNow();
        }
        assertThat(results).hasSize(CLIENTS * JOBS_EACH);
        Timing.print(
                CLIENTS + " clients, " + results.size() + " jobs" + beside,
                (System.nanoTime() - started) / 1e9,
                readSeconds.size() + " status reads: median " + Timing.text(percentile(readSeconds, 0.5))
                        + ", 99th percentile " + Timing.text(percentile(readSeconds, 0.99)) + "; database file "
                        + Files.size(folder.resolve("adutora.mv.db")) / 1_000_000 + " MB");
    }

    /** Posts all its jobs as fast as it can, reading a status after each, and then polls for each result. Any other status than the right one fails the run. */
    private static List<String> client(Api api, Queue<Double> readSeconds) {
        Function<String, String> status = job -> {
            long started = System.nanoTime();
            Api.Answer answer = api.get(job);
            readSeconds.add((System.nanoTime() - started) / 1e9);
            return answer.expect(200).path("status").asString();
        };
        List<String> jobs = new ArrayList<>();
        while (jobs.size() < JOBS_EACH) {
            jobs.add(api.start("route", TINY_ROUTE));
            assertThat(status.apply(jobs.get(jobs.size() - 1))).isNotEqualTo("failed");
        }
        for (String job : jobs) {
            while (status.apply(job).matches("accepted|running")) {
                LockSupport.parkNanos(POLL_EVERY.toNanos());
            }
            assertThat(api.get(job + "/results").expect(200).at("/costs/total").asDouble())
                    .isPositive();
        }
        return jobs;
    }

    private static double percentile(Collection<Double> values, double share) {
        return Timing.share(values.stream().mapToDouble(Double::doubleValue), share);
    }
}
