package io.adutora.engine.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Whether the demands can be met at all, at any cost and with flows divided freely. */
final class Throughput {
    private Throughput() {}

    /** The groups of towns that cannot get enough, and what holds each back. */
    static List<Outcome.Shortage> shortages(Graph graph) {
        int sink = graph.origin + 1;
        MaxFlow network = new MaxFlow(sink + 1, graph.arcs + graph.towns);
        IntStream.range(0, graph.arcs)
                .forEach(arc -> network.add(graph.tail[arc], graph.head[arc], graph.above(graph.most[arc])));
        IntStream.range(0, graph.towns).forEach(town -> network.add(town, sink, graph.demand[town]));
        network.push(graph.origin, sink);
        boolean[] lacking = network.reaching(sink);
        DisjointSets groups = new DisjointSets(graph.origin);
        IntStream.range(0, graph.links)
                .filter(arc -> lacking[graph.tail[arc]] && lacking[graph.head[arc]])
                .forEach(arc -> groups.join(graph.tail[arc], graph.head[arc]));
        return IntStream.range(0, graph.origin)
                .filter(node -> lacking[node])
                .boxed()
                .collect(Collectors.groupingBy(groups::find, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(nodes -> shortage(graph, nodes, lacking))
                .filter(shortage -> shortage.shortfall() > 0)
                .sorted(Comparator.comparingDouble(shortage -> -shortage.shortfall()))
                .toList();
    }

    private static Outcome.Shortage shortage(Graph graph, List<Integer> nodes, boolean[] lacking) {
        List<Integer> full = nodes.stream()
                .flatMapToInt(node -> Arrays.stream(graph.feeds[node]))
                .filter(arc -> !lacking[graph.tail[arc]])
                .boxed()
                .toList();
        return new Outcome.Shortage(
                nodes.stream().mapToDouble(node -> graph.demand[node]).sum()
                        - full.stream().mapToDouble(arc -> graph.most[arc]).sum(),
                nodes.stream().filter(node -> graph.demand[node] > 0).toList(),
                full.stream()
                        .filter(arc -> arc >= graph.links)
                        .map(arc -> arc - graph.links)
                        .toList(),
                full.stream().filter(arc -> arc < graph.links).toList());
    }

    /** Whether some flow keeps every arc between its two limits. */
    static boolean allows(Graph graph, double[] least, double[] most) {
        int source = graph.origin + 1;
        int sink = source + 1;
        MaxFlow network = new MaxFlow(sink + 1, graph.arcs + source);
        double[] wanted = graph.demand.clone();
        wanted[graph.origin] = -graph.totalDemand;
        for (int arc = 0; arc < graph.arcs; arc++) {
            if (most[arc] > 0) {
                network.add(graph.tail[arc], graph.head[arc], most[arc] - least[arc]);
                wanted[graph.tail[arc]] += least[arc];
                wanted[graph.head[arc]] -= least[arc];
            }
        }
        double total = 0;
        for (int node = 0; node < source; node++) {
            network.add(wanted[node] > 0 ? node : source, wanted[node] > 0 ? sink : node, Math.abs(wanted[node]));
            total += Math.max(0, wanted[node]);
        }
        return network.push(source, sink) >= total - 1e-11 * graph.totalDemand;
    }
}
