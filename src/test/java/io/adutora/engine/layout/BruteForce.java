package io.adutora.engine.layout;

import java.util.stream.IntStream;

/** Tries every plan, and shares no code with the solver. */
final class BruteForce {
    private static final double NO_PLAN = Double.POSITIVE_INFINITY;

    private BruteForce() {}

    /** With divided flows, the least over whole-number flows, which no true bound may exceed. */
    static double leastCost(LayoutProblem problem) {
        return problem.splitFlows()
                ? overFlows(problem, new double[problem.arcs().size()], 0)
                : overFeeds(problem, new int[problem.demands().size()], 0);
    }

    /** Infinite if the flows are no plan. */
    static double cost(LayoutProblem problem, double[] flows) {
        int towns = problem.demands().size();
        double[] surplus = new double[towns + problem.roots().size()];
        int[] feeds = new int[towns];
        double cost = 0;
        for (int i = 0; i < flows.length; i++) {
            LayoutProblem.Arc arc = problem.arcs().get(i);
            if (flows[i] < 0
                    || flows[i] > arc.most() + 1e-7
                    || (flows[i] > 0 && ++feeds[arc.to()] > 1 && !problem.splitFlows())) {
                return NO_PLAN;
            }
            surplus[arc.to()] += flows[i];
            surplus[arc.from()] -= flows[i];
        }
        if (IntStream.range(0, towns)
                        .anyMatch(town ->
                                Math.abs(surplus[town] - problem.demands().get(town)) > 1e-7)
                || hasLoop(problem, flows)
                || problem.required().stream()
                        .anyMatch(link -> link.stream().allMatch(arc -> flows[arc] < 0.01 - 1e-7))) {
            return NO_PLAN;
        }
        for (int i = 0; i < problem.roots().size(); i++) {
            LayoutProblem.Root root = problem.roots().get(i);
            double flow = -surplus[towns + i];
            if (flow == 0 ? root.required() : flow < root.least() - 1e-7 || flow > root.most() + 1e-7) {
                return NO_PLAN;
            }
            cost += flow > 0 ? root.cost().at(flow) : 0;
        }
        return cost
                + IntStream.range(0, flows.length)
                        .filter(i -> flows[i] > 0)
                        .mapToDouble(i -> problem.arcs().get(i).cost().at(flows[i]))
                        .sum();
    }

    private static double overFeeds(LayoutProblem problem, int[] feeds, int town) {
        if (town == feeds.length) {
            double[] flows = new double[problem.arcs().size()];
            for (int start = 0; start < feeds.length; start++) {
                int node = start;
                for (int hops = 0; node < feeds.length && feeds[node] >= 0 && hops <= feeds.length; hops++) {
                    flows[feeds[node]] += problem.demands().get(start);
                    node = problem.arcs().get(feeds[node]).from();
                }
            }
            return cost(problem, flows);
        }
        double least = NO_PLAN;
        for (int arc = problem.demands().get(town) == 0 ? -1 : 0;
                arc < problem.arcs().size();
                arc++) {
            if (arc < 0 || problem.arcs().get(arc).to() == town) {
                feeds[town] = arc;
                least = Math.min(least, overFeeds(problem, feeds, town + 1));
            }
        }
        return least;
    }

    private static double overFlows(LayoutProblem problem, double[] flows, int arc) {
        if (arc == flows.length) {
            return cost(problem, flows);
        }
        double total = problem.demands().stream().mapToDouble(each -> each).sum();
        double least = NO_PLAN;
        for (int flow = 0; flow <= total; flow++) {
            flows[arc] = flow;
            if (canBalance(problem, flows, arc)) {
                least = Math.min(least, overFlows(problem, flows, arc + 1));
            }
        }
        flows[arc] = 0;
        return least;
    }

    /** False if a town whose arcs are all set does not get its demand. */
    private static boolean canBalance(LayoutProblem problem, double[] flows, int lastSet) {
        for (int town = 0; town < problem.demands().size(); town++) {
            double surplus = -problem.demands().get(town);
            boolean mayGain = false;
            boolean mayLose = false;
            for (int i = 0; i < flows.length; i++) {
                int sign = problem.arcs().get(i).to() == town
                        ? 1
                        : problem.arcs().get(i).from() == town ? -1 : 0;
                surplus += i <= lastSet ? sign * flows[i] : 0;
                mayGain |= i > lastSet && sign > 0;
                mayLose |= i > lastSet && sign < 0;
            }
            if ((surplus < 0 && !mayGain) || (surplus > 0 && !mayLose)) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasLoop(LayoutProblem problem, double[] flows) {
        int[] depth = new int[problem.demands().size() + problem.roots().size()];
        for (int pass = 0; pass <= depth.length; pass++) {
            boolean deeper = false;
            for (int i = 0; i < flows.length; i++) {
                LayoutProblem.Arc arc = problem.arcs().get(i);
                if (flows[i] > 0 && depth[arc.to()] <= depth[arc.from()]) {
                    depth[arc.to()] = depth[arc.from()] + 1;
                    deeper = true;
                }
            }
            if (!deeper) {
                return false;
            }
        }
        return true;
    }
}
