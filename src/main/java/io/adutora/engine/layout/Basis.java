package io.adutora.engine.layout;

import java.util.Arrays;

/**
 * A plan as the annealer changes it: flows, and a tree that spans the nodes. Any other edge closes one cycle with the
 * tree, and flow pushed round that cycle keeps every demand met. An arc and its twin are one edge, named by the lower of
 * the two, whose flow is negative when it runs on the other.
 */
final class Basis {
    final double[] flow;
    final int[] parent;
    final int[] edgeUp;

    /** The last cycle traced: up from the entering arc's head, the entering edge, and then up from its tail. */
    final int[] cycle;
    /** 1 where a push round the cycle runs along the edge, and -1 where against. */
    final int[] direction;

    int cycleSize;
    /** The entering edge's place in the cycle. */
    int entering;

    private final Graph graph;
    private final long[] visit;
    private long visits;

    Basis(Graph graph, double[] arcFlows) {
        this.graph = graph;
        flow = new double[graph.arcs];
        for (int arc = 0; arc < graph.arcs; arc++) {
            flow[edgeOf(arc)] += edgeOf(arc) == arc ? arcFlows[arc] : -arcFlows[arc];
        }
        int nodes = graph.origin + 1;
        parent = new int[nodes];
        edgeUp = new int[nodes];
        cycle = new int[nodes + 1];
        direction = new int[nodes + 1];
        visit = new long[nodes];
        span();
    }

    int edgeOf(int arc) {
        return graph.twin[arc] == Graph.NONE ? arc : Math.min(arc, graph.twin[arc]);
    }

    /** The arc that a flow on an edge runs on; NONE if it runs against a one-way edge. */
    int arcOf(int edge, double signedFlow) {
        return signedFlow >= 0 ? edge : graph.twin[edge];
    }

    double[] arcFlows(double[] edgeFlows) {
        double[] flows = new double[graph.arcs];
        for (int edge = 0; edge < graph.arcs; edge++) {
            if (edgeFlows[edge] != 0) {
                flows[arcOf(edge, edgeFlows[edge])] = Math.abs(edgeFlows[edge]);
            }
        }
        return flows;
    }

    /** Traces the cycle of a push along an edge from one of its ends to the other. False if it closes none. */
    boolean trace(int edge, int from, int to) {
        if (edgeUp[from] == edge || edgeUp[to] == edge || !isSpanned(from) || !isSpanned(to)) {
            return false;
        }
        long now = ++visits;
        for (int node = from; node != Graph.NONE; node = parent[node]) {
            visit[node] = now;
        }
        int size = 0;
        int apex = to;
        for (; visit[apex] != now; apex = parent[apex]) {
            cycle[size] = edgeUp[apex];
            direction[size++] = graph.head[edgeUp[apex]] == apex ? -1 : 1;
        }
        entering = size;
        cycle[size] = edge;
        direction[size++] = graph.head[edge] == to ? 1 : -1;
        for (int node = from; node != apex; node = parent[node]) {
            cycle[size] = edgeUp[node];
            direction[size++] = graph.head[edgeUp[node]] == node ? 1 : -1;
        }
        cycleSize = size;
        return true;
    }

    /** Swaps the entering edge into the tree for the one at a place in the cycle, and re-hangs what lay between. */
    void pivot(int leaving) {
        if (leaving == entering) {
            return;
        }
        int edge = cycle[entering];
        boolean atHead = (leaving < entering) == (direction[entering] > 0);
        int node = atHead ? graph.head[edge] : graph.tail[edge];
        int above = atHead ? graph.tail[edge] : graph.head[edge];
        while (edge != cycle[leaving]) {
            int oldParent = parent[node];
            int oldEdge = edgeUp[node];
            parent[node] = above;
            edgeUp[node] = edge;
            above = node;
            edge = oldEdge;
            node = oldParent;
        }
    }

    private boolean isSpanned(int node) {
        return node == graph.origin || parent[node] != Graph.NONE;
    }

    /** Takes the roots' arcs, then the arcs in use, and then idle ones for the junctions that are left. */
    private void span() {
        Arrays.fill(parent, Graph.NONE);
        Arrays.fill(edgeUp, Graph.NONE);
        int[] order = new int[graph.origin + 1];
        int count = 0;
        order[count++] = graph.origin;
        for (boolean idleToo : new boolean[] {false, true}) {
            for (int i = 0; i < count; i++) {
                for (int arc : graph.outlets[order[i]]) {
                    int node = graph.head[arc];
                    boolean inUse = flow[edgeOf(arc)] != 0;
                    if (!isSpanned(node) && (idleToo || inUse || arc >= graph.links)) {
                        parent[node] = order[i];
                        edgeUp[node] = edgeOf(arc);
                        order[count++] = node;
                    }
                }
            }
        }
    }
}
