package io.adutora.engine.buildable.internal.bound;

import java.util.Arrays;

/** Gathers the vertices of a {@link Polyline} in order, and leaves out those that change nothing. */
final class PolylineBuilder {
    /** Costs that differ by less than this share differ by rounding alone. */
    private static final double SAME_COST = 1e-13;

    private static final int FIRST_CAPACITY = 16;

    double[] levelsM = new double[FIRST_CAPACITY];
    double[] costs = new double[FIRST_CAPACITY];
    int size;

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
        if (size == levelsM.length) {
            levelsM = Arrays.copyOf(levelsM, 2 * size);
            costs = Arrays.copyOf(costs, 2 * size);
        }
        levelsM[size] = levelM;
        costs[size++] = cost;
    }

    /** Leaves it empty, for use again. */
    Polyline build() {
        Polyline built =
                size < 2 ? Polyline.EMPTY : new Polyline(Arrays.copyOf(levelsM, size), Arrays.copyOf(costs, size));
        size = 0;
        return built;
    }
}
