package io.adutora.benchmark;

import io.adutora.Api;
import io.adutora.engine.Words;
import java.util.stream.DoubleStream;
import tools.jackson.databind.JsonNode;

/** Times jobs from post to result, and prints a row of a table for each. */
final class Timing {
    private static final int TIMED_RUNS = 3;

    private Timing() {}

    /** The median of three runs, after one to warm up. */
    static void warm(String name, Api api, String process, String inputs) {
        JsonNode result = api.result(api.start(process, inputs));
        double[] seconds = DoubleStream.generate(() -> seconds(() -> api.result(api.start(process, inputs))))
                .limit(TIMED_RUNS)
                .sorted()
                .toArray();
        print(name, seconds[TIMED_RUNS / 2], describe(result));
    }

    static void once(String name, Api api, String process, String inputs) {
        long started = System.nanoTime();
        JsonNode result = api.result(api.start(process, inputs));
        print(name, (System.nanoTime() - started) / 1e9, describe(result));
    }

    static double seconds(Runnable work) {
        long started = System.nanoTime();
        work.run();
        return (System.nanoTime() - started) / 1e9;
    }

    static void print(String name, double seconds, String note) {
        System.out.println("| " + name + " | " + Words.number(seconds, 2) + " s | " + note + " |");
    }

    private static String describe(JsonNode result) {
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
                + ", solved in " + Words.number(solve.path("seconds").asDouble(), 2) + " s";
    }
}
