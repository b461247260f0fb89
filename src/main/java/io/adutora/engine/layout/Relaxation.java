package io.adutora.engine.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The problem with each town's water a commodity of its own, and its conservation replaced by tolls: an arc buys a
 * commodity at its tail and sells it at its head. Each node then picks its feed alone, or with divided flows each arc its
 * cargo, and for any tolls the sum is a lower bound.
 */
final class Relaxation {
    /** Levels of branching on whole commodities. A root's limit is what most often cuts one in two. */
    private static final int LINK_DEPTH = 4;

    private static final int ROOT_DEPTH = 10;

    /** The flow on each arc in the last choice; negative on one that was not laid. */
    final double[] flows;

    private final Graph graph;
    private final CostTable[] tables;
    private final Scope scope;
    private final int columns;
    private final Imbalance lack;
    private final boolean signed;
    private final int[][] feeds;
    private final Cargo cargo;

    Relaxation(Scope scope, CostTable[] tables, Imbalance lack) {
        this.graph = scope.graph;
        this.tables = tables;
        this.scope = scope;
        columns = scope.commodities.length;
        this.lack = lack;
        signed = scope.hasLeastFlows();
        feeds = Arrays.stream(scope.feeds).map(int[]::clone).toArray(int[][]::new);
        flows = new double[graph.arcs];
        cargo = new Cargo(
                IntStream.range(0, columns).mapToDouble(scope::demandOf).toArray(), !graph.split, tables[0]);
    }

    long work() {
        return cargo.work;
    }

    /** Returns the bound, and adds its choices to the imbalance. */
    double evaluate(float[] tolls) {
        Arrays.fill(flows, -1);
        double bound = 0;
        for (int node = 0; node < graph.origin; node++) {
            bound += graph.split ? layFeeds(node, tolls) : pickFeed(node, tolls);
        }
        return bound;
    }

    /** The arcs whose laying would raise the bound at these tolls to the cutoff. */
    BitSet reaching(double cutoff, double bound, float[] tolls) {
        double[] values = new double[graph.origin];
        for (int node = 0; node < graph.origin && !graph.split; node++) {
            cargo.beat(idleValue(node));
            for (int arc : feeds[node]) {
                price(arc, tolls);
            }
            values[node] = cargo.value;
        }
        // A node's value depends a little on the order of its feeds, so the bound is summed again from these.
        double margin = cutoff - (graph.split ? bound : Arrays.stream(values).sum());
        BitSet dear = new BitSet();
        for (int node = 0; node < graph.origin; node++) {
            double limit = values[node] + margin;
            for (int arc : feeds[node]) {
                cargo.beat(limit);
                price(arc, tolls);
                dear.set(arc, cargo.arc == Graph.NONE && !scope.laid[arc]);
            }
        }
        return dear;
    }

    private double pickFeed(int node, float[] tolls) {
        int[] arcs = feeds[node];
        cargo.beat(idleValue(node));
        for (int i = 0; i < arcs.length; i++) {
            price(arcs[i], tolls);
            if (cargo.arc == arcs[i]) {
                // Tried first next time, the likely winner spares the others their sorting.
                arcs[i] = arcs[0];
                arcs[0] = cargo.arc;
            }
        }
        if (cargo.arc != Graph.NONE && scope.columnOf[node] != Graph.NONE) {
            lack.add(graph.tail[cargo.arc], scope.columnOf[node], 1);
        }
        return carry();
    }

    private double layFeeds(int node, float[] tolls) {
        double sum = 0;
        if (scope.columnOf[node] != Graph.NONE) {
            sum += tolls[node * columns + scope.columnOf[node]];
            lack.add(node, scope.columnOf[node], 1);
        }
        for (int arc : feeds[node]) {
            cargo.beat(scope.laid[arc] ? Double.POSITIVE_INFINITY : 0);
            price(arc, tolls);
            sum += carry();
        }
        return sum;
    }

    private double idleValue(int node) {
        boolean needed = scope.load[node] > 0 || (feeds[node].length == 1 && scope.laid[feeds[node][0]]);
        return needed ? Double.POSITIVE_INFINITY : 0;
    }

    private void price(int arc, float[] tolls) {
        int from = graph.tail[arc];
        int to = graph.head[arc];
        int bought = from * columns;
        int sold = to * columns;
        int upstream = scope.columnOf[scope.leader[from]];
        if (scope.least[arc] > scope.load[to]) {
            // To reach a least flow, even a commodity that loses money may be needed.
            lack.possible[to].stream()
                    .filter(column -> column != upstream)
                    .forEach(column -> cargo.offer(column, (double) tolls[sold + column] - tolls[bought + column]));
        } else {
            int[] atHead = lack.inPlay[to];
            for (int i = 0; i < lack.counts[to]; i++) {
                double gain = (double) tolls[sold + atHead[i]] - tolls[bought + atHead[i]];
                if (gain > 0 && atHead[i] != upstream) {
                    cargo.offer(atHead[i], gain);
                }
            }
            int[] atTail = lack.inPlay[from];
            for (int i = 0; signed && i < lack.counts[from]; i++) {
                int column = atTail[i];
                if (tolls[bought + column] < 0
                        && !lack.isInPlay(to, column)
                        && lack.possible[to].get(column)
                        && column != upstream) {
                    cargo.offer(column, -tolls[bought + column]);
                }
            }
        }
        cargo.work += 30 + 3L * lack.counts[to];
        double earned = graph.split || scope.columnOf[to] == Graph.NONE ? 0 : -tolls[bought + scope.columnOf[to]];
        cargo.price(
                arc,
                tables[arc],
                scope.least[arc],
                scope.most[arc],
                scope.load[to],
                earned,
                arc < graph.links ? LINK_DEPTH : ROOT_DEPTH);
    }

    private double carry() {
        int arc = cargo.arc;
        if (arc != Graph.NONE) {
            flows[arc] = cargo.flow;
            for (int i = 0; i < cargo.taken; i++) {
                float share = (float) cargo.takenShares[i];
                lack.add(graph.head[arc], cargo.takenColumns[i], -share);
                if (arc < graph.links) {
                    lack.add(graph.tail[arc], cargo.takenColumns[i], share);
                }
            }
        }
        return cargo.value;
    }
}
