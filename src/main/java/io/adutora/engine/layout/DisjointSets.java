package io.adutora.engine.layout;

import java.util.stream.IntStream;

/** Numbers, in groups that can be joined. */
final class DisjointSets {
    private final int[] parent;

    DisjointSets(int size) {
        parent = IntStream.range(0, size).toArray();
    }

    int find(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** False if they were in one group already. */
    boolean join(int one, int other) {
        int first = find(one);
        int second = find(other);
        parent[first] = second;
        return first != second;
    }
}
