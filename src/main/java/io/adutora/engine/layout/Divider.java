package io.adutora.engine.layout;

import java.util.List;

/** Divides a branch in two where its fractional plan is furthest, in money, from a real one. */
final class Divider {
    private static final double SURE = 0.98;

    private Divider() {}

    /** None if every range is too narrow to divide. */
    static List<Branch> divide(Branch branch, Scope scope, Ascent ascent, CostTable[] tables) {
        Graph graph = scope.graph;
        int chosen = Graph.NONE;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int arc = 0; arc < graph.arcs; arc++) {
            if (scope.most[arc] > 0 && isDivisible(arc, scope)) {
                double share = ascent.shares[arc];
                double doubt = graph.split
                        ? understatement(arc, scope, ascent, tables[arc])
                        : share * (1 - share) * stake(arc, ascent, tables[arc]) + 1e-6 * ascent.costs[arc];
                if (graph.requiredEitherWay[arc] && !scope.laid[arc] && share + ascent.shares[graph.twin[arc]] < SURE) {
                    // The bound knows nothing of the link until its direction is chosen, so that comes first.
                    doubt += (1 - share - ascent.shares[graph.twin[arc]]) * (1 + Math.abs(ascent.bound));
                }
                if (doubt > greatest) {
                    greatest = doubt;
                    chosen = arc;
                }
            }
        }
        if (chosen == Graph.NONE) {
            return List.of();
        }
        if (!scope.laid[chosen] && (!graph.split || ascent.shares[chosen] < SURE || !isWide(chosen, scope))) {
            return List.of(branch.laying(chosen), branch.closing(chosen));
        }
        double least = scope.least[chosen];
        double most = scope.most[chosen];
        double margin = (most - least) / 20;
        double mean = ascent.flows[chosen];
        double cut = mean > least + margin && mean < most - margin ? mean : (least + most) / 2;
        return List.of(
                branch.narrowing(chosen, least, cut),
                branch.narrowing(chosen, cut, most).laying(chosen));
    }

    private static boolean isDivisible(int arc, Scope scope) {
        int node = scope.graph.head[arc];
        return scope.graph.split
                ? !scope.laid[arc] || isWide(arc, scope)
                : !scope.laid[arc] && (scope.feeds[node].length > 1 || scope.load[node] == 0);
    }

    private static boolean isWide(int arc, Scope scope) {
        return scope.most[arc] - scope.least[arc] > 1e-7 * scope.graph.totalDemand;
    }

    private static double stake(int arc, Ascent ascent, CostTable table) {
        return ascent.shares[arc] > 0 ? table.floor(ascent.flows[arc] / ascent.shares[arc]) : 0;
    }

    /** How much more the mean flow would really cost than the mix of flows that it stands for. */
    private static double understatement(int arc, Scope scope, Ascent ascent, CostTable table) {
        double share = ascent.shares[arc];
        double flow = Math.max(ascent.flows[arc], scope.least[arc]);
        // A mean keeps a trace of choices that the ascent has left behind.
        double missed = Math.min(1, 4 * share) * (table.estimate(Math.min(flow, scope.most[arc])) - ascent.costs[arc]);
        return ascent.flows[arc] < scope.least[arc] * SURE
                ? Math.max(missed, share * (1 - share) * ascent.bound)
                : missed;
    }
}
