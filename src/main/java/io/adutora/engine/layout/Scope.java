package io.adutora.engine.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * All that follows from a branch's decisions. With one feed a town, a town that only one node can feed shares that
 * node's water, and the two are one commodity under a leader.
 */
final class Scope {
    final Graph graph;
    /** The limits of an arc in use. The most is 0 for one that is closed. */
    final double[] least;

    final double[] most;
    final boolean[] laid;
    /** The demand that surely passes through each node on its one feed. */
    final double[] load;

    final int[] leader;
    int[][] feeds = new int[0][];
    /** The towns whose water is followed. */
    int[] commodities = new int[0];

    final int[] columnOf;

    private final int[] onlyFeeder;

    private Scope(Graph graph, Branch branch) {
        this.graph = graph;
        least = Arrays.stream(graph.least).map(graph::below).toArray();
        most = Arrays.stream(graph.most).map(graph::above).toArray();
        laid = graph.required.clone();
        load = new double[graph.origin + 1];
        leader = IntStream.rangeClosed(0, graph.origin).toArray();
        columnOf = new int[graph.origin + 1];
        onlyFeeder = new int[graph.origin + 1];
        branch.closed().stream().forEach(arc -> most[arc] = 0);
        graph.displacing.stream().forEach(arc -> most[arc] = 0);
        branch.laid().stream().forEach(this::lay);
        for (Branch.Range range : branch.ranges()) {
            least[range.arc()] = Math.max(least[range.arc()], range.least());
            most[range.arc()] = Math.min(most[range.arc()], range.most());
        }
    }

    /** Empty if the decisions leave no plan. */
    static Optional<Scope> of(Graph graph, Branch branch) {
        Scope scope = new Scope(graph, branch);
        if (graph.split && !branch.ranges().isEmpty()) {
            Conservation.narrow(graph, scope.least, scope.most, scope.laid);
        }
        do {
            if (!scope.propagate()) {
                return Optional.empty();
            }
        } while (scope.layTheOnlyWayOfRequiredLinks() || scope.closeLoopsThroughLaidArcs());
        return Optional.of(scope);
    }

    /** Whether nothing is left to choose. */
    boolean isOnePlan() {
        return !graph.split && Arrays.stream(feeds).allMatch(arcs -> arcs.length <= 1);
    }

    /** Unless some arc must reach a least flow, surplus water is free to discard, and no toll need be negative. */
    boolean hasLeastFlows() {
        return IntStream.range(0, graph.arcs)
                .anyMatch(arc -> least[arc] > (graph.split ? 0 : graph.demand[graph.head[arc]]));
    }

    double demandOf(int column) {
        return graph.split ? graph.demand[commodities[column]] : load[commodities[column]];
    }

    /** By node, the columns of the commodities that can pass through it, or with divided flows end there. */
    BitSet[] commoditiesBeyond() {
        BitSet[] reached = new BitSet[graph.origin + 1];
        Arrays.setAll(reached, node -> new BitSet());
        int[] queue = new int[graph.origin];
        for (int column = 0; column < commodities.length; column++) {
            int town = commodities[column];
            int count = 0;
            queue[count++] = town;
            reached[town].set(column);
            for (int i = 0; i < count; i++) {
                for (int arc : feeds[queue[i]]) {
                    int node = graph.tail[arc];
                    if (node != graph.origin && !reached[node].get(column)) {
                        reached[node].set(column);

                        queue[count++] = node;
                    }
                }
            }
            reached[town].set(column, graph.split);
        }
        return reached;
    }

    private void lay(int arc) {
        laid[arc] = true;
        if (graph.twin[arc] != Graph.NONE) {
            most[graph.twin[arc]] = 0;
        }
        for (int other : graph.feeds[graph.head[arc]]) {
            if (other != arc && !graph.split) {
                most[other] = 0;
            }
        }
    }

    /** True if it laid any. */
    private boolean layTheOnlyWayOfRequiredLinks() {
        boolean laidAny = false;
        for (int arc = 0; arc < graph.links; arc++) {
            if (graph.requiredEitherWay[arc] && !laid[arc] && most[graph.twin[arc]] == 0) {
                lay(arc);
                laidAny = true;
            }
        }
        return laidAny;
    }

    /** Divided flows could otherwise keep a required link in use by circling, which no plan does. True if it closed any. */
    private boolean closeLoopsThroughLaidArcs() {
        if (!graph.split || IntStream.range(0, graph.links).noneMatch(graph::mustCarry)) {
            return false;
        }
        boolean closedAny = false;
        for (int town = 0; town < graph.towns; town++) {
            BitSet downstream = new BitSet();
            Deque<Integer> open = new ArrayDeque<>(List.of(town));
            while (!open.isEmpty()) {
                for (int arc : graph.outlets[open.remove()]) {
                    if (laid[arc] && !downstream.get(graph.head[arc])) {
                        downstream.set(graph.head[arc]);
                        open.add(graph.head[arc]);
                    }
                }
            }
            for (int arc : graph.feeds[town]) {
                if (most[arc] > 0 && downstream.get(graph.tail[arc])) {
                    most[arc] = 0;
                    closedAny = true;
                }
            }
        }
        return closedAny;
    }

    private boolean propagate() {
        closeWhatNoRootReaches();
        while (!graph.split && narrowByLoads()) {
            closeWhatNoRootReaches();
        }
        double[] surely = new double[graph.arcs];
        for (int arc = 0; arc < graph.arcs; arc++) {
            if (most[arc] < least[arc]) {
                most[arc] = 0;
            }
            if (laid[arc] && most[arc] == 0) {
                return false;
            }
            surely[arc] = laid[arc] ? least[arc] : 0;
        }
        feeds = Arrays.stream(graph.feeds)
                .map(arcs -> Arrays.stream(arcs).filter(arc -> most[arc] > 0).toArray())
                .toArray(int[][]::new);
        commodities = IntStream.range(0, graph.towns)
                .filter(town -> graph.split ? graph.demand[town] > 0 : leader[town] == town && load[town] > 0)
                .toArray();
        Arrays.fill(columnOf, Graph.NONE);
        IntStream.range(0, commodities.length).forEach(column -> columnOf[commodities[column]] = column);
        return IntStream.range(0, graph.towns).allMatch(town -> graph.demand[town] == 0 || feeds[town].length > 0)
                && Throughput.allows(graph, surely, most);
    }

    private void closeWhatNoRootReaches() {
        boolean[] reached = new boolean[graph.origin + 1];
        Deque<Integer> open = new ArrayDeque<>(List.of(graph.origin));
        reached[graph.origin] = true;
        while (!open.isEmpty()) {
            for (int arc : graph.outlets[open.remove()]) {
                if (most[arc] > 0 && !reached[graph.head[arc]]) {
                    reached[graph.head[arc]] = true;
                    open.add(graph.head[arc]);
                }
            }
        }
        for (int arc = 0; arc < graph.links; arc++) {
            int tail = graph.tail[arc];
            most[arc] = Math.min(
                    most[arc], !reached[tail] ? 0 : graph.isRoot(tail) ? most[graph.feeds[tail][0]] : most[arc]);
        }
    }

    /** Limits each arc to what can arrive at its tail and is not used up there. True if that closes any. */
    private boolean narrowByLoads() {
        gatherLoads();
        double[] room = new double[graph.origin + 1];
        room[graph.origin] = Double.POSITIVE_INFINITY;
        Queue<Integer> open = new ArrayDeque<>(List.of(graph.origin));
        boolean[] waiting = new boolean[graph.origin + 1];
        while (!open.isEmpty()) {
            int node = open.remove();
            waiting[node] = false;
            for (int arc : graph.outlets[node]) {
                int next = graph.head[arc];
                double passes = passable(arc, room);
                if (passes > room[next]) {
                    room[next] = passes;
                    if (!waiting[next]) {
                        waiting[next] = true;
                        open.add(next);
                    }
                }
            }
        }
        boolean closedAny = false;
        for (int arc = 0; arc < graph.arcs; arc++) {
            double passes = passable(arc, room);
            closedAny |= passes == 0 && most[arc] > 0;
            most[arc] = passes;
        }
        return closedAny;
    }

    private double passable(int arc, double[] room) {
        int from = graph.tail[arc];
        int to = graph.head[arc];
        double passes = Math.min(most[arc], room[from] - load[from] + (onlyFeeder[to] == from ? load[to] : 0));
        boolean loops = leader[from] == to;
        return loops || passes < Math.max(graph.leastDemand, Math.max(load[to], least[arc])) ? 0 : passes;
    }

    /** Every open arc is reached from a root, so a chain of only feeders has no loop. */
    private void gatherLoads() {
        Arrays.fill(onlyFeeder, Graph.NONE);
        for (int town = 0; town < graph.towns; town++) {
            int feeder = Graph.NONE;
            boolean several = false;
            for (int arc : graph.feeds[town]) {
                if (most[arc] > 0) {
                    several |= feeder != Graph.NONE && feeder != graph.tail[arc];
                    feeder = graph.tail[arc];
                }
            }
            onlyFeeder[town] = several ? Graph.NONE : feeder;
        }
        Arrays.fill(load, 0);
        for (int town = 0; town < graph.towns; town++) {
            for (int node = town; node != Graph.NONE; node = onlyFeeder[node]) {
                load[node] += graph.demand[town];
                leader[town] = node;
            }
        }
    }
}
