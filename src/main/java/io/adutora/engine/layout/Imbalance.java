package io.adutora.engine.layout;

import java.util.Arrays;
import java.util.BitSet;

/**
 * How much more of each commodity leaves each node than arrives, laid out as tolls are. A commodity's tolls spread only
 * as far from its town as they must, so it lists the cells that were ever touched, and the rest need no visit.
 */
final class Imbalance {
    final float[] amounts;
    /** By node, the first {@code counts} are the columns in play. */
    final int[][] inPlay;

    final int[] counts;
    /** By node, the columns that may come into play. */
    final BitSet[] possible;

    private final int columns;
    private final boolean[] listed;

    /** Lists the tolls that are not 0, and clears those that cannot matter. */
    Imbalance(Scope scope, float[] tolls) {
        columns = scope.commodities.length;
        possible = scope.commoditiesBeyond();
        amounts = new float[tolls.length];
        listed = new boolean[tolls.length];
        inPlay = new int[possible.length][4];
        counts = new int[possible.length];
        for (int cell = 0; cell < tolls.length; cell++) {
            if (tolls[cell] != 0 && possible[cell / columns].get(cell % columns)) {
                add(cell / columns, cell % columns, 0);
            } else {
                tolls[cell] = 0;
            }
        }
    }

    boolean isInPlay(int node, int column) {
        return listed[node * columns + column];
    }

    void add(int node, int column, float amount) {
        int cell = node * columns + column;
        amounts[cell] += amount;
        if (!listed[cell]) {
            listed[cell] = true;
            if (counts[node] == inPlay[node].length) {
                inPlay[node] = Arrays.copyOf(inPlay[node], 2 * counts[node]);
            }
            inPlay[node][counts[node]++] = column;
        }
    }
}
