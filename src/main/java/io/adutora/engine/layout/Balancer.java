package io.adutora.engine.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns the bound's mean flows, which meet the demands only roughly, into divided flows that meet them exactly. */
final class Balancer {
    private Balancer() {}

    /** Keeps the arcs that are mostly laid, and each node's proportions among its feeds. Empty if a node has none. */
    static Optional<double[]> balance(Graph graph, double[] shares, double[] meanFlows) {
        double[] rough = IntStream.range(0, graph.arcs)
                .mapToDouble(arc -> shares[arc] > 0.5 || arc >= graph.links ? meanFlows[arc] + Double.MIN_NORMAL : 0)
                .toArray();
        Loops.cancel(graph, rough);
        int[] outletsLeft = new int[graph.origin + 1];
        IntStream.range(0, graph.arcs).filter(arc -> rough[arc] > 0).forEach(arc -> outletsLeft[graph.tail[arc]]++);
        Deque<Integer> ready = new ArrayDeque<>(IntStream.range(0, graph.origin)
                .filter(node -> outletsLeft[node] == 0)
                .boxed()
                .toList());
        double[] load = graph.demand.clone();
        double[] flows = new double[graph.arcs];
        while (!ready.isEmpty()) {
            int node = ready.remove();
            int[] feeds = Arrays.stream(graph.feeds[node])
                    .filter(arc -> rough[arc] > 0)
                    .toArray();
            double inflow = Arrays.stream(feeds).mapToDouble(arc -> rough[arc]).sum();
            double left = load[node];
            for (int i = 0; i < feeds.length; i++) {
                int arc = feeds[i];
                flows[arc] =
                        i == feeds.length - 1 ? left : Math.min(left, graph.exact(load[node] * (rough[arc] / inflow)));
                left -= flows[arc];
                load[graph.tail[arc]] += flows[arc];
                if (--outletsLeft[graph.tail[arc]] == 0 && arc < graph.links) {
                    ready.add(graph.tail[arc]);
                }
            }
            if (left > 0) {
                return Optional.empty();
            }
        }
        return Optional.of(flows);
    }
}
