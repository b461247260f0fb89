package io.adutora.engine.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Removes flow that runs round in a circle, as it can at no cost on mains that already exist. */
final class Loops {
    private Loops() {}

    static void cancel(Graph graph, double[] flows) {
        for (int[] loop = find(graph, flows); loop.length > 0; loop = find(graph, flows)) {
            double circling =
                    Arrays.stream(loop).mapToDouble(arc -> flows[arc]).min().orElseThrow();
            for (int arc : loop) {
                flows[arc] -= circling;
            }
        }
    }

    /** Peels off the nodes that nothing feeds. Any that remain are fed by each other. */
    private static int[] find(Graph graph, double[] flows) {
        int[] feeds = new int[graph.origin + 1];
        IntStream.range(0, graph.arcs).filter(arc -> flows[arc] > 0).forEach(arc -> feeds[graph.head[arc]]++);
        Deque<Integer> unfed = new ArrayDeque<>();
        IntStream.rangeClosed(0, graph.origin).filter(node -> feeds[node] == 0).forEach(unfed::add);
        while (!unfed.isEmpty()) {
            for (int arc : graph.outlets[unfed.remove()]) {
                if (flows[arc] > 0 && --feeds[graph.head[arc]] == 0) {
                    unfed.add(graph.head[arc]);
                }
            }
        }
        int node = IntStream.range(0, graph.towns)
                .filter(town -> feeds[town] > 0)
                .findFirst()
                .orElse(Graph.NONE);
        if (node == Graph.NONE) {
            return new int[0];
        }
        List<Integer> path = new ArrayList<>();
        Map<Integer, Integer> placeByNode = new HashMap<>();
        while (placeByNode.putIfAbsent(node, path.size()) == null) {
            int feed = Arrays.stream(graph.feeds[node])
                    .filter(arc -> flows[arc] > 0 && feeds[graph.tail[arc]] > 0)
                    .findFirst()
                    .orElseThrow();
            path.add(feed);
            node = graph.tail[feed];
        }
        return path.stream()
                .skip(Objects.requireNonNull(placeByNode.get(node)))
                .mapToInt(arc -> arc)
                .toArray();
    }
}
