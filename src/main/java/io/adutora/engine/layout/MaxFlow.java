package io.adutora.engine.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** The greatest flow between two nodes, by Dinic's method. */
final class MaxFlow {
    private final int[] firstPipe;
    private final int[] nextPipe;
    private final int[] end;
    private final double[] room;
    private final int[] level;
    private int size;

    MaxFlow(int nodes, int mostPipes) {
        firstPipe = new int[nodes];
        Arrays.fill(firstPipe, Graph.NONE);
        level = new int[nodes];
        nextPipe = new int[2 * mostPipes];
        end = new int[2 * mostPipes];
        room = new double[2 * mostPipes];
    }

    void add(int from, int to, double capacity) {
        addHalf(from, to, capacity);
        addHalf(to, from, 0);
    }

    double push(int source, int sink) {
        double total = 0;
        int[] path = new int[level.length];
        while (rank(source, sink)) {
            int[] untried = firstPipe.clone();
            int depth = 0;
            for (int node = source;
                    node != source || untried[source] != Graph.NONE;
                    node = depth == 0 ? source : end[path[depth - 1]]) {
                int pipe = untried[node];
                if (node == sink) {
                    total += fill(path, depth);
                    depth = 0;
                } else if (pipe == Graph.NONE) {
                    level[node] = Graph.NONE;
                    depth--;
                } else if (room[pipe] > 0 && level[end[pipe]] == level[node] + 1) {
                    path[depth++] = pipe;
                } else {
                    untried[node] = nextPipe[pipe];
                }
            }
        }
        return total;
    }

    /** After a push, the nodes from which more could still reach the sink: the smallest far side of a least cut. */
    boolean[] reaching(int sink) {
        boolean[] reaches = new boolean[level.length];
        reaches[sink] = true;
        Deque<Integer> open = new ArrayDeque<>(List.of(sink));
        while (!open.isEmpty()) {
            for (int pipe = firstPipe[open.remove()]; pipe != Graph.NONE; pipe = nextPipe[pipe]) {
                if (room[pipe ^ 1] > 0 && !reaches[end[pipe]]) {
                    reaches[end[pipe]] = true;
                    open.add(end[pipe]);
                }
            }
        }
        return reaches;
    }

    private void addHalf(int from, int to, double capacity) {
        end[size] = to;
        room[size] = capacity;
        nextPipe[size] = firstPipe[from];
        firstPipe[from] = size++;
    }

    private double fill(int[] path, int depth) {
        double amount = Double.POSITIVE_INFINITY;
        for (int i = 0; i < depth; i++) {
            amount = Math.min(amount, room[path[i]]);
        }
        for (int i = 0; i < depth; i++) {
            room[path[i]] -= amount;
            room[path[i] ^ 1] += amount;
        }
        return amount;
    }

    private boolean rank(int source, int sink) {
        Arrays.fill(level, Graph.NONE);
        int[] queue = new int[level.length];
        int count = 0;
        queue[count++] = source;
        level[source] = 0;
        for (int i = 0; i < count; i++) {
            for (int pipe = firstPipe[queue[i]]; pipe != Graph.NONE; pipe = nextPipe[pipe]) {
                if (room[pipe] > 0 && level[end[pipe]] == Graph.NONE) {
                    level[end[pipe]] = level[queue[i]] + 1;
                    queue[count++] = end[pipe];
                }
            }
        }
        return level[sink] != Graph.NONE;
    }
}
