package io.adutora.engine.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Flows that meet every demand, at their true cost. They may break limits, and {@link #excess} says by how much. */
final class Plan {
    final double[] flows;
    final double cost;
    final double excess;

    private final Graph graph;
    private final double[] costs;

    private Plan(Graph graph, double[] flows, double[] costs) {
        this.graph = graph;
        this.flows = flows;
        this.costs = costs;
        this.cost = Arrays.stream(costs).sum();
        this.excess = IntStream.range(0, graph.arcs)
                .mapToDouble(arc -> graph.excessIn(flows, arc))
                .sum();
    }

    /** Prices the flows, taking from a {@code similar} plan the prices of those that it shares. */
    static Plan of(Graph graph, double[] flows, @Nullable Plan similar) {
        if (graph.split) {
            Loops.cancel(graph, flows);
        }
        double[] costs = new double[graph.arcs];
        for (int arc = 0; arc < graph.arcs; arc++) {
            double flow = Math.min(flows[arc], graph.above(graph.most[arc]));
            if (similar != null && similar.flows[arc] == flows[arc]) {
                costs[arc] = similar.costs[arc];
            } else if (flow > 0) {
                costs[arc] = graph.cost[arc].at(flow);
            }
        }
        return new Plan(graph, flows, costs);
    }

    boolean isFeasible() {
        return excess == 0;
    }

    boolean isBetterThan(Plan other) {
        return excess != other.excess ? excess < other.excess : cost < other.cost * (1 - 1e-13);
    }

    /**
     * The best of both plans. Where they differ falls into regions that share no node, and each region can be taken from
     * either plan. So a plan that is worse as a whole still gives up its good parts.
     */
    Plan mergedWith(Plan other) {
        DisjointSets regions = new DisjointSets(graph.origin);
        int[] differing = IntStream.range(0, graph.arcs)
                .filter(arc -> flows[arc] != other.flows[arc])
                .toArray();
        for (int arc : differing) {
            if (arc < graph.links) {
                regions.join(graph.tail[arc], graph.head[arc]);
            }
        }
        double[] moreCost = new double[graph.origin];
        double[] moreExcess = new double[graph.origin];
        for (int arc : differing) {
            int region = regions.find(graph.head[arc]);
            moreCost[region] += other.costs[arc] - costs[arc];
            moreExcess[region] += graph.excessIn(other.flows, arc) - graph.excessIn(flows, arc);
        }
        double[] mergedFlows = flows.clone();
        double[] mergedCosts = costs.clone();
        for (int arc : differing) {
            int region = regions.find(graph.head[arc]);
            if (moreExcess[region] != 0 ? moreExcess[region] < 0 : moreCost[region] <= 0) {
                mergedFlows[arc] = other.flows[arc];
                mergedCosts[arc] = other.costs[arc];
            }
        }
        Plan merged = new Plan(graph, mergedFlows, mergedCosts);
        if (graph.split) {
            merged = of(graph, mergedFlows.clone(), merged);
        }
        Plan better = other.isBetterThan(this) ? other : this;
        return better.isBetterThan(merged) ? better : merged;
    }
}
