package io.adutora.engine.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Makes the flows of a layout in which each town has one feed. */
final class Forest {
    private Forest() {}

    /** Grows from all roots at once, always by the arc of least rank that reaches a new town, and heeds no limit. */
    static double[] grow(Graph graph, IntToDoubleFunction rank) {
        double[] ranks = IntStream.range(0, graph.arcs)
                .mapToDouble(arc -> arc < graph.links ? rank.applyAsDouble(arc) : Double.NEGATIVE_INFINITY)
                .toArray();
        Queue<Integer> frontier = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(arc -> ranks[arc]).thenComparingInt(arc -> arc));
        Arrays.stream(graph.outlets[graph.origin]).forEach(frontier::add);
        boolean[] reached = new boolean[graph.origin];
        Deque<Integer> laid = new ArrayDeque<>();
        while (!frontier.isEmpty()) {
            int arc = frontier.remove();
            int node = graph.head[arc];
            if (!reached[node]) {
                reached[node] = true;
                laid.push(arc);
                Arrays.stream(graph.outlets[node])
                        .filter(next -> !reached[graph.head[next]])
                        .forEach(frontier::add);
            }
        }
        double[] flows = new double[graph.arcs];
        double[] load = graph.demand.clone();
        for (int arc : laid) {
            flows[arc] = load[graph.head[arc]];
            load[graph.tail[arc]] += flows[arc];
        }
        return flows;
    }
}
