package io.adutora.engine.buildable.internal.bound;

import java.util.Arrays;

/** Gathers the vertices of a {@link Polyline} in order, and leaves out those that change nothing. */
final class PolylineBuilder {
    /** Costs that differ by less than this share differ by rounding alone. */
    private static final double SAME_COST = 1e-13;

    private static final int FIRST_CAPACITY = 16;

    double[] levelsM;
    double[] costs;
    int size;

    PolylineBuilder() {
        this(FIRST_CAPACITY);
    }

    PolylineBuilder(int capacity) {
        levelsM = new double[capacity];
        costs = new double[capacity];
    }

    double lastLevelM() {
        return levelsM[size - 1];
    }

    void append(double levelM, double cost) {
        int last = size - 1;
        if (size > 0 && levelM <= levelsM[last]) {
            boolean endsJump = size > 1 && levelsM[last - 1] == levelsM[last];
            if (endsJump) {
                costs[last] = cost;
            } else if (Math.abs(cost - costs[last]) <= SAME_COST * Math.abs(cost)) {
                costs[last] = Math.min(cost, costs[last]);
            } else {
                push(levelsM[last], cost);
            }
            return;
        }
        if (size > 1 && levelsM[last - 1] < levelsM[last]) {
            double spanM = levelM - levelsM[last - 1];
            double offLine = (costs[last] - costs[last - 1]) * spanM
                    - (cost - costs[last - 1]) * (levelsM[last] - levelsM[last - 1]);
            if (Math.abs(offLine) <= SAME_COST * Math.abs(costs[last]) * spanM) {
                size--;
            }
        }
        push(levelM, cost);
    }

    /** Keeps the vertex whatever it is. */
    void push(double levelM, double cost) {
        makeRoom(1);
        levelsM[size] = levelM;
        costs[size++] = cost;
    }

    void pushAll(double[] moreLevelsM, double[] moreCosts, int from, int to) {
        makeRoom(to - from);
        System.arraycopy(moreLevelsM, from, levelsM, size, to - from);
        System.arraycopy(moreCosts, from, costs, size, to - from);
        size += to - from;
    }

    private void makeRoom(int more) {
        if (size + more > levelsM.length) {
            levelsM = Arrays.copyOf(levelsM, 2 * (size + more));
            costs = Arrays.copyOf(costs, 2 * (size + more));
        }
    }

    /** Leaves it empty, for use again. */
    Polyline build() {
        Polyline built =
                size < 2 ? Polyline.EMPTY : new Polyline(Arrays.copyOf(levelsM, size), Arrays.copyOf(costs, size));
        size = 0;
        return built;
    }
}
