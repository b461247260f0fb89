package io.adutora.engine.layout;

import io.adutora.engine.Clock;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * One run of simulated annealing over pushes round cycles. Limits may be broken at a price, which rises for each edge
 * while it stays broken, so that the search can pass between plans that no single move joins.
 */
final class Annealer {
    static final int WORK_PER_MOVE = 250;

    private static final int MOST_STAGES = 400;
    private static final int QUENCH_STAGES = 12;
    private static final double COOLING = 0.03;
    private static final double PENALTY_GROWTH = 1.25;
    private static final double PENALTY_DECAY = 0.94;

    private final Graph graph;
    private final CostTable[] tables;
    private final SplittableRandom random;
    private final Plan start;
    private final Basis basis;
    private final Pushes pushes;
    private final double[] cost;
    private final double[] excess;
    private final double[] penalty;
    private final double[] newCost;
    private final double[] newExcess;
    private final double[] bestFlow;
    private double totalCost;
    private double totalExcess;
    private int broken;
    private double bestCost;
    private double bestExcess;

    Annealer(Graph graph, CostTable[] tables, Plan start, SplittableRandom random) {
        this.graph = graph;
        this.tables = tables;
        this.random = random;
        this.start = start;
        basis = new Basis(graph, start.flows);
        pushes = new Pushes(graph, tables, basis, random);
        cost = new double[graph.arcs];
        excess = new double[graph.arcs];
        penalty = new double[graph.arcs];
        newCost = new double[graph.origin + 2];
        newExcess = new double[graph.origin + 2];
        for (int edge = 0; edge < graph.arcs; edge++) {
            double flow = basis.flow[edge];
            int arc = basis.arcOf(edge, flow);
            if (basis.edgeOf(edge) == edge) {
                record(edge, flow == 0 ? 0 : tables[arc].estimate(Math.abs(flow)), graph.excess(arc, Math.abs(flow)));
            }
        }
        bestFlow = basis.flow.clone();
        bestCost = totalCost;
        bestExcess = totalExcess;
    }

    /**
     * Returns the best of the start, of the best plan met and of the last.
     *
     * @param arcs those that may enter the tree
     * @param temperature at the start, in money
     * @param sweeps moves to try for each arc
     */
    Plan run(int[] arcs, double temperature, int sweeps, Clock clock) {
        double meanCost = totalCost > 0 ? totalCost : 1;
        Arrays.fill(penalty, meanCost / graph.totalDemand * Math.pow(4, 2 * random.nextDouble() - 1));
        int[] limited = IntStream.range(0, graph.arcs)
                .filter(arc -> graph.least[arc] > 0 || graph.most[arc] < graph.totalDemand)
                .map(basis::edgeOf)
                .distinct()
                .toArray();
        int stages = Math.min(MOST_STAGES, sweeps);
        double leastPenalty = penalty[0] / 20;
        for (int stage = 0; stage < stages + QUENCH_STAGES && arcs.length > 0; stage++) {
            long count = (long) arcs.length * sweeps / stages;
            if (clock.isUp()) {
                stage = Math.max(stage, stages);
                count = 2L * arcs.length;
            }
            boolean quenching = stage >= stages;
            double now = quenching ? 0 : temperature * Math.pow(COOLING, (double) stage / stages);
            for (long move = 0; move < count; move++) {
                tryMove(arcs[random.nextInt(arcs.length)], now);
            }
            for (int edge : limited) {
                double factor = excess[edge] > 0 ? quenching ? 3 : PENALTY_GROWTH : quenching ? 1 : PENALTY_DECAY;
                penalty[edge] = Math.max(leastPenalty, Math.min(1e9 * leastPenalty, penalty[edge] * factor));
            }
        }
        return start.mergedWith(Plan.of(graph, basis.arcFlows(bestFlow), start))
                .mergedWith(Plan.of(graph, basis.arcFlows(basis.flow), start));
    }

    private void tryMove(int arc, double temperature) {
        int edge = basis.edgeOf(arc);
        boolean back = basis.flow[edge] != 0 && graph.split && random.nextBoolean();
        int from = back ? graph.head[arc] : graph.tail[arc];
        int to = back ? graph.tail[arc] : graph.head[arc];
        if (!basis.trace(edge, from, to) || !pushes.choose()) {
            return;
        }
        if (pushes.amount > 0) {
            if (!isAccepted(temperature)) {
                return;
            }
            for (int place = 0; place < basis.cycleSize; place++) {
                basis.flow[basis.cycle[place]] += basis.direction[place] * pushes.amount;
                record(basis.cycle[place], newCost[place], newExcess[place]);
            }
            keepIfBest();
        }
        basis.pivot(pushes.leaving);
    }

    private boolean isAccepted(double temperature) {
        double change = 0;
        for (int place = 0; place < basis.cycleSize; place++) {
            int edge = basis.cycle[place];
            double flow = basis.flow[edge] + basis.direction[place] * pushes.amount;
            int arc = basis.arcOf(edge, flow);
            if (arc == Graph.NONE) {
                return false;
            }
            newCost[place] = flow == 0 ? 0 : tables[arc].estimate(Math.abs(flow));
            newExcess[place] = graph.excess(arc, Math.abs(flow));
            change += newCost[place] - cost[edge] + penalty[edge] * (newExcess[place] - excess[edge]);
            // The rest of the cycle gains flow, which as a rule only adds to the cost.
            if (place >= basis.entering && change > 10 * temperature && broken == 0 && !graph.split) {
                return false;
            }
        }
        return change <= 0 || (change < 10 * temperature && random.nextDouble() < Math.exp(-change / temperature));
    }

    private void record(int edge, double edgeCost, double edgeExcess) {
        broken += (edgeExcess > 0 ? 1 : 0) - (excess[edge] > 0 ? 1 : 0);
        totalCost += edgeCost - cost[edge];
        totalExcess = broken == 0 ? 0 : totalExcess + edgeExcess - excess[edge];
        cost[edge] = edgeCost;
        excess[edge] = edgeExcess;
    }

    private void keepIfBest() {
        if (broken == 0
                ? bestExcess > 0 || totalCost < bestCost * (1 - 1e-10)
                : totalExcess < bestExcess * (1 - 1e-6)) {
            bestCost = totalCost;
            bestExcess = totalExcess;
            System.arraycopy(basis.flow, 0, bestFlow, 0, bestFlow.length);
        }
    }
}
