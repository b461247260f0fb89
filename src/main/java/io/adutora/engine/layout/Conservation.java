package io.adutora.engine.layout;

import java.util.function.IntToDoubleFunction;

/** Narrows the ranges of divided flows: what enters a node is what leaves it, so each arc makes up what the others cannot. */
final class Conservation {
    private static final int PASSES = 4;

    private Conservation() {}

    static void narrow(Graph graph, double[] least, double[] most, boolean[] laid) {
        double rounding = 1e-12 * graph.totalDemand;
        IntToDoubleFunction surely = arc -> laid[arc] ? least[arc] : 0;
        for (int pass = 0; pass < PASSES; pass++) {
            for (int node = 0; node < graph.origin; node++) {
                // How far the inflow can rise above the outflow and demand, and how far it can fall below them.
                double over = sum(graph.feeds[node], arc -> most[arc])
                        - sum(graph.outlets[node], surely)
                        - graph.demand[node]
                        + rounding;
                double under = sum(graph.outlets[node], arc -> most[arc])
                        + graph.demand[node]
                        - sum(graph.feeds[node], surely)
                        + rounding;
                for (boolean feeding : new boolean[] {true, false}) {
                    for (int arc : feeding ? graph.feeds[node] : graph.outlets[node]) {
                        double needed = most[arc] - (feeding ? over : under);
                        most[arc] =
                                Math.max(0, Math.min(most[arc], surely.applyAsDouble(arc) + (feeding ? under : over)));
                        if (needed > 0) {
                            laid[arc] = true;
                            least[arc] = Math.max(least[arc], needed);
                        }
                    }
                }
            }
        }
    }

    private static double sum(int[] arcs, IntToDoubleFunction flow) {
        double sum = 0;
        for (int arc : arcs) {
            sum += flow.applyAsDouble(arc);
        }
        return sum;
    }
}
