package io.adutora.engine.route;

import java.util.Arrays;

/** The unfinished paths of a search, cheapest estimate first. A label is a slot in these arrays. */
final class OpenLabels {
    private static final int BYTES_PER_SLOT = 3 * Integer.BYTES + 5 * Double.BYTES;

    private final MinHeap queue = new MinHeap();
    private int used;
    private int firstFree = -1;

    int[] cell = new int[256];
    int[] leg = new int[256];
    /** The path's last entry in the {@link Trail}. In a free slot, the next free slot. */
    int[] parent = new int[256];

    double[] estimate = new double[256];
    double[] summedCost = new double[256];
    double[] lengthM = new double[256];
    double[] needM = new double[256];
    double[] needCost = new double[256];

    OpenLabels() {
        Arrays.fill(cell, Cells.NONE);
    }

    boolean isEmpty() {
        return queue.isEmpty();
    }

    long bytes() {
        // Growing holds the old arrays and the new ones at once.
        return 3 * ((long) cell.length * BYTES_PER_SLOT + queue.bytes());
    }

    /** Queues a slot, which the caller then fills. */
    int add(double labelEstimate) {
        int slot = firstFree;
        if (slot >= 0) {
            firstFree = parent[slot];
        } else {
            if (used == cell.length) {
                grow();
            }
            slot = used++;
        }
        estimate[slot] = labelEstimate;
        queue.add(labelEstimate, slot);
        return slot;
    }

    int removeLeast() {
        return queue.removeLeast();
    }

    void free(int slot) {
        cell[slot] = Cells.NONE;
        parent[slot] = firstFree;
        firstFree = slot;
    }

    private void grow() {
        int slots = used * 2;
        cell = Arrays.copyOf(cell, slots);
        leg = Arrays.copyOf(leg, slots);
        parent = Arrays.copyOf(parent, slots);
        estimate = Arrays.copyOf(estimate, slots);
        summedCost = Arrays.copyOf(summedCost, slots);
        lengthM = Arrays.copyOf(lengthM, slots);
        needM = Arrays.copyOf(needM, slots);
        needCost = Arrays.copyOf(needCost, slots);
    }
}
