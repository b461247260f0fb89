package io.adutora.engine.route;

import java.util.Arrays;

/**
 * The unfinished paths of a search, cheapest estimate first. A label is a slot in one array, to fit a cache line.
 *
 * <p>Sorting is most of a search's time, so only the labels in the current narrow band of estimates are in a heap. The
 * following bands wait unsorted in a ring of lists. The order is exact whatever the width of a band.
 */
final class OpenLabels {
    private static final int BANDS = 1 << 14;
    private static final int NO_SLOT = -1;

    private static final int LINKS = 0;
    private static final int PLACE = 1;
    private static final int ESTIMATE = 2;
    private static final int SUMMED_COST = 3;
    private static final int LENGTH = 4;
    private static final int NEED = 5;
    private static final int NEED_COST = 6;
    private static final int FIELDS = 7;

    private final double bandsPerCost;
    private final MinHeap current = new MinHeap();
    private final int[] ring = new int[BANDS];
    private final MinHeap beyondRing = new MinHeap();
    private long band = Long.MIN_VALUE;
    private int inRing;

    private long[] fields = new long[256 * FIELDS];
    private int used;
    private int firstFree = NO_SLOT;

    OpenLabels(double bandWidth) {
        bandsPerCost = bandWidth > 0 ? 1 / bandWidth : 0;
        Arrays.fill(ring, NO_SLOT);
    }

    boolean isEmpty() {
        return current.isEmpty() && inRing == 0 && beyondRing.isEmpty();
    }

    long bytes() {
        // Growing holds the old array and the new one at once.
        return 3 * ((long) fields.length * Long.BYTES + current.bytes() + beyondRing.bytes());
    }

    /** Queues a path whose last entry in the {@link Trail} is {@code parent}. */
    void add(
            double estimate,
            int leg,
            int cell,
            int parent,
            double summedCost,
            double lengthM,
            double needM,
            double needCost) {
        int slot = firstFree;
        if (slot != NO_SLOT) {
            firstFree = next(slot);
        } else {
            if (used == fields.length) {
                fields = Arrays.copyOf(fields, used * 2);
            }
            slot = used;
            used += FIELDS;
        }
        fields[slot + PLACE] = pair(leg, cell);
        fields[slot + ESTIMATE] = Double.doubleToRawLongBits(estimate);
        fields[slot + SUMMED_COST] = Double.doubleToRawLongBits(summedCost);
        fields[slot + LENGTH] = Double.doubleToRawLongBits(lengthM);
        fields[slot + NEED] = Double.doubleToRawLongBits(needM);
        fields[slot + NEED_COST] = Double.doubleToRawLongBits(needCost);
        long ownBand = bandOf(estimate);
        int next = NO_SLOT;
        if (ownBand <= band) {
            current.add(estimate, slot);
        } else if (ownBand - BANDS < band) {
            next = ring[(int) ownBand & (BANDS - 1)];
            ring[(int) ownBand & (BANDS - 1)] = slot;
            inRing++;
        } else {
            beyondRing.add(estimate, slot);
        }
        fields[slot + LINKS] = pair(parent, next);
    }

    /** The slot stays readable until it is freed. */
    int removeLeast() {
        while (current.isEmpty()) {
            band = inRing == 0 ? bandOf(beyondRing.leastKey()) : band + 1;
            int index = (int) band & (BANDS - 1);
            for (int slot = ring[index]; slot != NO_SLOT; slot = next(slot)) {
                current.add(estimate(slot), slot);
                inRing--;
            }
            ring[index] = NO_SLOT;
            while (!beyondRing.isEmpty() && bandOf(beyondRing.leastKey()) <= band) {
                current.add(beyondRing.leastKey(), beyondRing.removeLeast());
            }
        }
        return current.removeLeast();
    }

    void free(int slot) {
        fields[slot + LINKS] = firstFree;
        firstFree = slot;
    }

    int leg(int slot) {
        return (int) (fields[slot + PLACE] >> 32);
    }

    int cell(int slot) {
        return (int) fields[slot + PLACE];
    }

    int parent(int slot) {
        return (int) (fields[slot + LINKS] >> 32);
    }

    double estimate(int slot) {
        return Double.longBitsToDouble(fields[slot + ESTIMATE]);
    }

    double summedCost(int slot) {
        return Double.longBitsToDouble(fields[slot + SUMMED_COST]);
    }

    double lengthM(int slot) {
        return Double.longBitsToDouble(fields[slot + LENGTH]);
    }

    double needM(int slot) {
        return Double.longBitsToDouble(fields[slot + NEED]);
    }

    double needCost(int slot) {
        return Double.longBitsToDouble(fields[slot + NEED_COST]);
    }

    private int next(int slot) {
        return (int) fields[slot + LINKS];
    }

    private long bandOf(double estimate) {
        return (long) (estimate * bandsPerCost);
    }

    private static long pair(int high, int low) {
        return ((long) high << 32) | Integer.toUnsignedLong(low);
    }
}
