package io.adutora.engine.route;

import java.util.Arrays;

/** Cells, last in and first out. */
final class CellStack {
    private int[] cells = new int[256];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void push(int cell) {
        if (size == cells.length) {
            cells = Arrays.copyOf(cells, 2 * size);
        }
        cells[size++] = cell;
    }

    int size() {
        return size;
    }

    /** Counted from the first that was pushed. */
    int get(int index) {
        return cells[index];
    }

    int pop() {
        return cells[--size];
    }

    /** Growing holds the old array and the new one at once. */
    long bytes() {
        return 3L * cells.length * Integer.BYTES;
    }
}
