package io.adutora.engine.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A problem in flat arrays. Each root hangs by an arc of its own from one more node, the origin, so that roots and
 * links are priced and limited alike.
 */
final class Graph {
    static final int NONE = -1;

    /** Limits give by this share, so that a sum of decimals fits a limit that it equals. */
    private static final double GIVE = 1e-10;
    /** What a required root or link must take when flows divide, or else any trickle would do. */
    private static final double LEAST_REQUIRED_FLOW = 0.01;

    final int towns;
    final int origin;
    final int links;
    final int arcs;
    final boolean split;
    final double[] demand;
    final double totalDemand;
    final double leastDemand;
    final int[] tail;
    final int[] head;
    /** An arc between the same nodes the other way, or NONE. */
    final int[] twin;

    final double[] least;
    final double[] most;
    final boolean[] required;
    /** Whether the arc or else its twin must be laid. Neither is then {@link #required} by itself. */
    final boolean[] requiredEitherWay;

    /** The arcs that no plan can lay beside the required ones. */
    final BitSet displacing;

    final FlowCost[] cost;
    final int[][] feeds;
    final int[][] outlets;

    private final double quantum;

    Graph(LayoutProblem problem) {
        towns = problem.demands().size();
        origin = towns + problem.roots().size();
        links = problem.arcs().size();
        arcs = links + problem.roots().size();
        split = problem.splitFlows();
        quantum = Math.ulp(
                4 * problem.demands().stream().mapToDouble(each -> each).sum());
        demand = new double[origin + 1];
        for (int town = 0; town < towns; town++) {
            double wanted = problem.demands().get(town);
            demand[town] = wanted > 0 ? Math.max(quantum, exact(wanted)) : 0;
        }
        totalDemand = Arrays.stream(demand).sum();
        leastDemand = Arrays.stream(demand).filter(each -> each > 0).min().orElse(1);
        tail = new int[arcs];
        head = new int[arcs];
        least = new double[arcs];
        most = new double[arcs];
        required = new boolean[arcs];
        requiredEitherWay = new boolean[arcs];
        cost = new FlowCost[arcs];
        for (int arc = 0; arc < links; arc++) {
            LayoutProblem.Arc given = problem.arcs().get(arc);
            tail[arc] = given.from();
            head[arc] = given.to();
            most[arc] = exact(Math.min(given.most(), totalDemand));
            cost[arc] = given.cost();
        }
        double tokenFlow = Math.min(leastDemand, split ? LEAST_REQUIRED_FLOW : leastDemand);
        for (List<Integer> link : problem.required()) {
            for (int arc : link) {
                least[arc] = exact(tokenFlow);
                (link.size() == 1 ? required : requiredEitherWay)[arc] = true;
            }
        }
        for (int arc = links; arc < arcs; arc++) {
            LayoutProblem.Root root = problem.roots().get(arc - links);
            tail[arc] = origin;
            head[arc] = towns + arc - links;
            least[arc] = exact(Math.max(root.least(), root.required() ? tokenFlow : 0));
            most[arc] = exact(Math.min(root.most(), totalDemand));
            required[arc] = root.required();
            cost[arc] = root.cost();
        }
        feeds = arcsBy(head);
        outlets = arcsBy(tail);
        twin = twins(problem.required());
        displacing = displacing();
    }

    /** Rounds a flow, by far less than limits give, to one whose sums and differences are exact in any order. */
    double exact(double flow) {
        return Math.rint(flow / quantum) * quantum;
    }

    double above(double limit) {
        return limit > 0 ? exact(limit * (1 + GIVE)) + towns * quantum : 0;
    }

    double below(double limit) {
        return limit > 0 ? Math.max(quantum, limit * (1 - GIVE) - towns * quantum) : 0;
    }

    /** How far a flow is from any that the arc allows. */
    double excess(int arc, double flow) {
        if (flow > most[arc]) {
            return flow > above(most[arc]) ? flow - most[arc] : 0;
        }
        if (flow >= least[arc] || flow >= below(least[arc])) {
            return 0;
        }
        return mustCarry(arc) ? least[arc] - flow : Math.min(flow, least[arc] - flow);
    }

    /** The same within a plan, where a link that is required either way may be laid as the twin. */
    double excessIn(double[] flows, int arc) {
        return requiredEitherWay[arc] && flows[arc] == 0 && flows[twin[arc]] > 0 ? 0 : excess(arc, flows[arc]);
    }

    boolean mustCarry(int arc) {
        return required[arc] || requiredEitherWay[arc];
    }

    /** The arcs whose laying would shut out a required link: as a second feed of its town, or by running against it. */
    private BitSet displacing() {
        BitSet found = new BitSet();
        for (int arc = 0; arc < links; arc++) {
            if (required[arc]) {
                for (int other : feeds[head[arc]]) {
                    found.set(other, found.get(other) || (!split && other != arc));
                }
                for (int other : outlets[head[arc]]) {
                    found.set(other, found.get(other) || head[other] == tail[arc]);
                }
            }
        }
        return found;
    }

    boolean isRoot(int node) {
        return node >= towns && node < origin;
    }

    private int[][] arcsBy(int[] end) {
        int[] counts = new int[origin + 1];
        Arrays.stream(end).forEach(node -> counts[node]++);
        int[][] byNode = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int arc = arcs - 1; arc >= 0; arc--) {
            byNode[end[arc]][--counts[end[arc]]] = arc;
        }
        return byNode;
    }

    /** An arc that is required one way has no twin, so that its flow is never taken for another arc's. */
    private int[] twins(List<List<Integer>> requiredLinks) {
        int[] twins = new int[arcs];
        Arrays.fill(twins, NONE);
        requiredLinks.stream().filter(link -> link.size() == 2).forEach(link -> {
            twins[link.get(0)] = link.get(1);
            twins[link.get(1)] = link.get(0);
        });
        Map<List<Integer>, Deque<Integer>> single = new HashMap<>();
        for (int arc = 0; arc < links; arc++) {
            if (mustCarry(arc)) {
                continue;
            }
            Deque<Integer> opposite = single.get(List.of(head[arc], tail[arc]));
            if (opposite == null || opposite.isEmpty()) {
                single.computeIfAbsent(List.of(tail[arc], head[arc]), unused -> new ArrayDeque<>())
                        .add(arc);
            } else {
                twins[arc] = opposite.remove();
                twins[twins[arc]] = arc;
            }
        }
        return twins;
    }
}
