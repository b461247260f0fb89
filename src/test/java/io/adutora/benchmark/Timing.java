package io.adutora.benchmark;

import io.adutora.Api;
import io.adutora.engine.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import tools.jackson.databind.JsonNode;

/** Times jobs from post to result, and prints a row of a table for each. */
final class Timing {
    private static final int LEAST_RUNS = 4;
    private static final int MOST_RUNS = 15;
    private static final Duration ENOUGH = Duration.ofSeconds(3);

    private Timing() {}

    /** Medians, of the time from post to result and of the solver's own. */
    record Timed(double seconds, double solveSeconds, JsonNode result) {}

    /** After runs that let the JVM compile the code. */
    static Timed warm(Api api, String process, String inputs) {
        List<Timed> runs = new ArrayList<>();
        long started = System.nanoTime();
        while (runs.size() < LEAST_RUNS
                || (runs.size() < MOST_RUNS && System.nanoTime() - started < ENOUGH.toNanos())) {
            runs.add(run(api, process, inputs));
        }
        List<Timed> timed = runs.subList(runs.size() / 3, runs.size());
        return new Timed(
                share(timed.stream().mapToDouble(Timed::seconds), 0.5),
                share(timed.stream().mapToDouble(Timed::solveSeconds), 0.5),
                runs.get(0).result);
    }

    static void warm(String name, Api api, String process, String inputs) {
        Timed warm = warm(api, process, inputs);
        print(name, warm.seconds, describe(warm));
    }

    static Timed run(Api api, String process, String inputs) {
        long started = System.nanoTime();
        JsonNode result = api.result(api.start(process, inputs));
        return new Timed(
                (System.nanoTime() - started) / 1e9, result.at("/solve/seconds").asDouble(), result);
    }

    /** The value that this share of all are at or under. */
    static double share(DoubleStream values, double share) {
        double[] sorted = values.sorted().toArray();
        return sorted[(int) Math.ceil(share * sorted.length) - 1];
    }

    static double geometricMean(List<Double> values) {
        return Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow());
    }

    static void once(String name, Api api, String process, String inputs) {
        Timed run = run(api, process, inputs);
        print(name, run.seconds, describe(run));
    }

    static double seconds(Runnable work) {
        long started = System.nanoTime();
        work.run();
        return (System.nanoTime() - started) / 1e9;
    }

    static void print(String name, double seconds, String note) {
        Figures.row("Case | Time | Result", name, text(seconds), note);
    }

    static String text(double seconds) {
        return seconds < 1
                ? Words.number(1000 * seconds, seconds < 0.01 ? 1 : 0) + " ms"
                : Words.number(seconds, seconds < 10 ? 2 : 1) + " s";
    }

    static String describe(Timed run) {
        JsonNode result = run.result;
        JsonNode solve = result.path("solve");
        return (result.has("route") ? Words.number(result.at("/route/lengthM").asDouble() / 1000, 1) + " km, " : "")
                + solve.path("status").asString()
                + ", objective "
                + Words.number(
                        solve.path("objective").asDouble(),
                        solve.path("objective").asDouble() < 10 ? 5 : 2)
                + (solve.hasNonNull("gapPercent")
                        ? ", gap " + Words.number(solve.path("gapPercent").asDouble(), 2) + "%"
                        : "")
                + ", solved in " + text(run.solveSeconds);
    }
}
