package io.adutora.engine.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** For each cell, the summed cost and length of every label expanded there, as linked lists in flat arrays. */
final class LengthFronts {
    private static final double SAME_LENGTH_M = 1e-7;

    private final List<CellPages<int[]>> newestByLeg = new ArrayList<>();
    /** Entry 0 stands for the end of a list. */
    private int size = 1;

    private int[] older = new int[1024];
    private double[] sums = new double[1024];
    private double[] lengthsM = new double[1024];

    LengthFronts(Course course) {
        for (int leg = 0; leg < course.legs(); leg++) {
            newestByLeg.add(new CellPages<>(course.ground().grid(), Integer.BYTES, () -> new int[CellPages.CELLS]));
        }
    }

    /** Whether an expanded label is cheaper even after paying {@code riskPerM} for each metre by which it is longer. */
    boolean beats(int leg, int cell, double summedCost, double lengthM, double riskPerM) {
        for (int at = newestByLeg.get(leg).pageOf(cell)[CellPages.indexInPage(cell)]; at != 0; at = older[at]) {
            double longerM = lengthsM[at] - lengthM;
            if (sums[at] + (longerM > SAME_LENGTH_M ? riskPerM * longerM : 0) <= summedCost) {
                return true;
            }
        }
        return false;
    }

    void add(int leg, int cell, double summedCost, double lengthM) {
        if (size == older.length) {
            older = Arrays.copyOf(older, size * 2);
            sums = Arrays.copyOf(sums, size * 2);
            lengthsM = Arrays.copyOf(lengthsM, size * 2);
        }
        int[] page = newestByLeg.get(leg).pageOf(cell);
        int index = CellPages.indexInPage(cell);
        int next = page[index];
        while (next != 0 && sums[next] >= summedCost && lengthsM[next] >= lengthM) {
            next = older[next];
        }
        older[size] = next;
        sums[size] = summedCost;
        lengthsM[size] = lengthM;
        page[index] = size++;
    }

    long bytes() {
        // Growing holds the old arrays and the new ones at once.
        return 3L * older.length * (Integer.BYTES + 2 * Double.BYTES)
                + newestByLeg.stream().mapToLong(CellPages::bytes).sum();
    }
}
