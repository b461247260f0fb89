package io.adutora.engine.equity;

import java.util.Arrays;

/** Sorts houses by a figure of 0 or more, to the precision of a float, with no boxing. */
final class Ranking {
    private final long[] keys;
    private int size;

    Ranking(int houses) {
        keys = new long[houses];
    }

    void add(int house, double figure) {
        keys[size++] = ((long) Float.floatToRawIntBits((float) Math.max(0, figure)) << Integer.SIZE) | house;
    }

    int[] leastFirst() {
        Arrays.sort(keys, 0, size);
        int[] houses = new int[size];
        for (int i = 0; i < size; i++) {
            houses[i] = (int) keys[i];
        }
        return houses;
    }
}
