package io.adutora.engine.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Raises a relaxation's bound by the volume algorithm (Barahona and Anbil, 2000), which steps along a running mean of
 * the imbalances. The same mean of the choices is a fractional plan, to branch on and to start annealing from.
 */
final class Ascent {
    private static final double PACE_EXPONENT = 0.75;
    private static final int FAILURES_BEFORE_SLOWING = 10;

    /** Means by arc: how often it is laid, its flow, and its cost. */
    final double[] shares;

    final double[] flows;
    final double[] costs;
    double bound;
    int steps;

    private final Scope scope;
    private final CostTable[] tables;
    private final Relaxation relaxation;
    private final int columns;
    /** A large town's tolls are larger, and must move faster. */
    private final float[] pace;

    private final float leastToll;
    private final Imbalance imbalance;
    private final float[] lack;
    private long cellVisits;
    private final float[] meanLack;
    private float[] best;
    private float[] trial;
    private double meanLackSquared;
    private double stride = 0.03;
    private double mostWeight = 0.3;
    private int failures;
    private double boundAtCheck;

    Ascent(Scope scope, CostTable[] tables, Tolls start) {
        this.scope = scope;
        this.tables = IntStream.range(0, tables.length)
                .mapToObj(arc -> tables[arc].upTo(scope.most[arc]))
                .toArray(CostTable[]::new);

        columns = scope.commodities.length;
        pace = new float[columns];
        for (int column = 0; column < columns; column++) {
            pace[column] = (float) Math.pow(scope.demandOf(column) / scope.graph.totalDemand, PACE_EXPONENT);
        }
        leastToll = scope.hasLeastFlows() ? Float.NEGATIVE_INFINITY : 0;
        best = start.within(scope, leastToll);
        trial = new float[best.length];
        imbalance = new Imbalance(scope, best);
        relaxation = new Relaxation(scope, this.tables, imbalance);
        lack = imbalance.amounts;
        meanLack = new float[best.length];
        shares = new double[scope.graph.arcs];
        flows = new double[scope.graph.arcs];
        costs = new double[scope.graph.arcs];
        bound = relaxation.evaluate(best);
        boundAtCheck = bound;
        blend(1);
    }

    static long bytes(Graph graph) {
        return 25L * graph.origin * graph.towns;
    }

    long work() {
        return relaxation.work() + 8 * cellVisits;
    }

    Tolls tolls() {
        return new Tolls(scope.commodities, best.clone());
    }

    BitSet arcsRaisingBoundTo(double cutoff) {
        return relaxation.reaching(cutoff, bound, best);
    }

    boolean isSettled() {
        return meanLackSquared == 0 || stride < 1e-4 || bound == Double.POSITIVE_INFINITY;
    }

    /** One step towards a value that is above the bound. */
    void step(double target) {
        steps++;
        float length = (float) (stride * (target - bound) / meanLackSquared);
        for (int node = 0; node < imbalance.counts.length; node++) {
            for (int i = 0; i < imbalance.counts[node]; i++) {
                int column = imbalance.inPlay[node][i];
                int cell = node * columns + column;
                trial[cell] = Math.max(leastToll, best[cell] + length * pace[column] * meanLack[cell]);
            }
        }
        double value = relaxation.evaluate(trial);
        double own = 0;
        double shared = 0;
        for (int node = 0; node < imbalance.counts.length; node++) {
            for (int i = 0; i < imbalance.counts[node]; i++) {
                int column = imbalance.inPlay[node][i];
                int cell = node * columns + column;
                float now = lack[cell];
                if (now != 0 && (now > 0 || trial[cell] > leastToll)) {
                    own += pace[column] * now * now;
                    shared += pace[column] * now * meanLack[cell];
                }
            }
        }
        if (value > bound) {
            float[] old = best;
            best = trial;
            trial = old;
            bound = value;
            failures = 0;
            stride = shared >= 0 ? Math.min(2, stride * 1.15) : stride;
        } else if (++failures >= FAILURES_BEFORE_SLOWING) {
            failures = 0;
            stride *= 0.7;
        }
        // The weight that makes the new mean shortest, kept from forgetting or ignoring too much.
        double shortest = (meanLackSquared - shared) / (own - 2 * shared + meanLackSquared);
        // Short strides are a sign of a ridge, which only a long memory can follow.
        double leastWeight = Math.max(0.001, Math.min(mostWeight / 10, stride / 3));
        blend(shortest > leastWeight ? Math.min(shortest, mostWeight) : leastWeight);
        if (steps % 100 == 0) {
            if (bound - boundAtCheck < 0.01 * Math.abs(bound)) {
                mostWeight = Math.max(0.02, mostWeight / 2);
            }
            boundAtCheck = bound;
        }
    }

    private void blend(double weight) {
        float share = (float) weight;
        double squared = 0;
        for (int node = 0; node < imbalance.counts.length; node++) {
            for (int i = 0; i < imbalance.counts[node]; i++) {
                int column = imbalance.inPlay[node][i];
                int cell = node * columns + column;
                if (meanLack[cell] != 0 || lack[cell] != 0) {
                    float mean = meanLack[cell] + share * (lack[cell] - meanLack[cell]);
                    // Left to decay, it would reach the subnormal numbers, on which processors are slow.
                    meanLack[cell] = Math.abs(mean) < 1e-7f ? 0 : mean;
                    squared += mean > 0 || best[cell] > leastToll ? pace[column] * mean * mean : 0;
                    lack[cell] = 0;
                }
            }
        }
        meanLackSquared = squared;
        cellVisits += Arrays.stream(imbalance.counts).sum();
        for (int arc = 0; arc < shares.length; arc++) {
            double flow = relaxation.flows[arc];
            if (flow >= 0 || shares[arc] > 1e-9) {
                shares[arc] += weight * ((flow < 0 ? 0 : 1) - shares[arc]);
                flows[arc] += weight * (Math.max(0, flow) - flows[arc]);
                costs[arc] += weight * ((flow < 0 ? 0 : tables[arc].floor(flow)) - costs[arc]);
            }
        }
    }
}
