package io.adutora.engine.layout;

import io.adutora.engine.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Looks for better plans, mostly by annealing one region of the best plan again. */
final class Improver {
    private static final int REPAIR_SWEEPS = 100;

    private final Graph graph;
    private final CostTable[] tables;
    private final Clock clock;
    private final int[] usable;

    Improver(Graph graph, CostTable[] tables, Clock clock) {
        this.graph = graph;
        this.tables = tables;
        this.clock = clock;
        usable = IntStream.range(0, graph.arcs).filter(this::mayEnter).toArray();
    }

    /** The tree of cheapest feeds, repaired. */
    Plan first(SplittableRandom random) {
        double[] flows = Forest.grow(graph, this::firstRank);
        return anneal(Plan.of(graph, flows, null), usable, 0.2, REPAIR_SWEEPS, random);
    }

    private double firstRank(int arc) {
        if (!mayEnter(arc)) {
            return Double.POSITIVE_INFINITY;
        }
        return graph.mustCarry(arc)
                ? -1
                : tables[arc].estimate(Math.max(graph.demand[graph.head[arc]], graph.leastDemand));
    }

    /** The tree nearest to the bound's fractional plan, repaired gently enough to keep its shape. */
    Plan following(double[] shareByArc, SplittableRandom random) {
        Plan start = Plan.of(graph, Forest.grow(graph, arc -> -shareByArc[arc] * spread(1, 1.5, random)), null);
        return anneal(start, usable, spread(0.05, 3, random), REPAIR_SWEEPS, random);
    }

    /** As {@link #following}, but keeping the fractional plan's divided flows where they can be kept. */
    Plan following(double[] shareByArc, double[] meanFlows, SplittableRandom random) {
        Optional<double[]> divided = graph.split ? Balancer.balance(graph, shareByArc, meanFlows) : Optional.empty();
        return divided.isEmpty()
                ? following(shareByArc, random)
                : anneal(Plan.of(graph, divided.get(), null), usable, spread(0.001, 10, random), REPAIR_SWEEPS, random);
    }

    Plan improve(Plan plan, long work, SplittableRandom random) {
        Plan best = plan;
        for (long done = 0; done < work && !clock.isUp(); ) {
            int[] arcs = region(best, (int) spread(30, 2.5, random), random);
            int sweeps = (int)
                    Math.min(spread(300, 3, random), 50 + (double) work / Annealer.WORK_PER_MOVE / (arcs.length + 1));
            best = anneal(best, arcs, spread(0.35, 4, random), sweeps, random);
            done += (long) Annealer.WORK_PER_MOVE * sweeps * arcs.length + 300L * graph.arcs;
        }
        return best;
    }

    long workOfRepair() {
        return REPAIR_SWEEPS * workOfSweep();
    }

    long workOfSweep() {
        return (long) Annealer.WORK_PER_MOVE * usable.length;
    }

    /** {@code heat} is the first temperature as a share of what a node's feed costs there. */
    private Plan anneal(Plan start, int[] arcs, double heat, int sweeps, SplittableRandom random) {
        int[] nodes = Arrays.stream(arcs).map(arc -> graph.head[arc]).distinct().toArray();
        double feedCost = Arrays.stream(nodes)
                .flatMap(node -> Arrays.stream(graph.feeds[node]))
                .filter(arc -> start.flows[arc] > 0)
                .mapToDouble(arc -> tables[arc].estimate(start.flows[arc]))
                .filter(cost -> cost > 0)
                .average()
                .orElse(1);
        return new Annealer(graph, tables, start, random).run(arcs, heat * feedCost, sweeps, clock);
    }

    /** The feeds of a patch of nodes, grown at random round a broken limit if there is one. */
    private int[] region(Plan plan, int size, SplittableRandom random) {
        int[] broken = IntStream.range(0, plan.isFeasible() ? 0 : graph.arcs)
                .filter(arc -> graph.excessIn(plan.flows, arc) > 0)
                .toArray();
        int seed = broken.length > 0 ? graph.head[broken[random.nextInt(broken.length)]] : random.nextInt(graph.origin);
        List<Integer> nodes = new ArrayList<>(List.of(seed));
        boolean[] taken = new boolean[graph.origin + 1];
        taken[seed] = true;
        taken[graph.origin] = true;
        for (int tries = 0; nodes.size() < size && tries < 50 * size; tries++) {
            int node = nodes.get(random.nextInt(nodes.size()));
            int[] arcs = random.nextBoolean() ? graph.feeds[node] : graph.outlets[node];
            if (arcs.length > 0) {
                int arc = arcs[random.nextInt(arcs.length)];
                int next = graph.tail[arc] + graph.head[arc] - node;
                if (!taken[next]) {
                    taken[next] = true;
                    nodes.add(next);
                }
            }
        }
        return nodes.stream()
                .flatMapToInt(node -> Arrays.stream(graph.feeds[node]))
                .filter(this::mayEnter)
                .toArray();
    }

    /** No one setting suits every problem, so each run draws its own, up to a factor either side of the usual. */
    private static double spread(double usual, double factor, SplittableRandom random) {
        return usual * Math.pow(factor, 2 * random.nextDouble() - 1);
    }

    private boolean mayEnter(int arc) {
        if (graph.displacing.get(arc)) {
            return false;
        }
        return graph.split
                ? graph.most[arc] > 0
                : arc < graph.links
                        && graph.most[arc] > 0
                        && graph.above(graph.most[arc]) >= graph.demand[graph.head[arc]];
    }
}
