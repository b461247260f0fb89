package io.adutora.engine.route;

import io.adutora.engine.terrain.GroundMetric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The cheapest grid path in one pipe, proven, unless {@link LengthSearch#isNeeded}.
 *
 * <p>Head is a maximum and not a sum, so one label a cell is not enough. A label is dropped only if another at its cell is
 * no dearer both in its sum and in its total, which adds the cost of its need. That loses nothing: if the other's own need
 * stands to the end, its lower total wins; if the way ahead sets the need, its smaller sum wins. Each need is first raised
 * to what cannot be avoided, which merges most labels.
 *
 * <p>That rule holds in any order, so labels are sorted only into bands. Sorting them exactly would take most of the time.
 */
final class ExactSearch extends GridSearch {
    private static final int BANDS_PER_STEP = 128;

    // For each cell: the expanded label with the least sum, and the label that is next in line there.
    private static final int EXPANDED = 0;
    private static final int WAITING = 2;
    private static final int SUM = 0;
    private static final int TOTAL = 1;

    private final Outlook outlook;
    private final double needLimitM;
    private final CellTable table;
    private final double[] leastStepCosts = new double[Cells.DIRECTIONS];
    private final int[] neighbourOffsets = new int[Cells.DIRECTIONS];
    /** By place: the few labels of this band that were expanded out of order, and that the table has no room for. */
    private final Map<Long, List<double[]>> latecomers = new HashMap<>();

    private double latecomersBand;

    /** @param needLimitM paths that need this much are left out */
    ExactSearch(Course course, Outlook outlook, double needLimitM) {
        super(course, outlook.tariff(), OpenLabels.inBands(stepCost(course, outlook.tariff()) / BANDS_PER_STEP));
        this.outlook = outlook;
        this.needLimitM = needLimitM;
        table = new CellTable(course, 4);
        GroundMetric metric = course.ground().grid().metric();
        Arrays.setAll(
                leastStepCosts,
                direction -> course.ground().leastCostPerM(tariff)
                        * Math.hypot(
                                Cells.dx(direction) * metric.leastCellWidthM(),
                                Cells.dy(direction) * metric.leastCellHeightM()));
        Arrays.setAll(neighbourOffsets, table::offsetTo);
    }

    /** It has no branch that depends on the table, so the processor can fetch all eight cells at once. */
    @Override
    int worthTrying(int slot, int directions) {
        int leg = open.leg(slot);
        int cell = open.cell(slot);
        double summedCost = open.summedCost(slot);
        double needCost = open.needCost(slot);
        int beaten = 0;
        if (table.sharesPageWithNeighbours(cell)) {
            double[] page = table.pageOf(leg, cell);
            int at = table.indexInPage(cell);
            for (int direction = 0; direction < Cells.DIRECTIONS; direction++) {
                double leastSum = summedCost + leastStepCosts[direction];
                beaten |= beaten(page, at + neighbourOffsets[direction], leastSum, leastSum + needCost) << direction;
            }
            return directions & ~beaten;
        }
        for (int left = directions; left != 0; left &= left - 1) {
            int direction = Integer.numberOfTrailingZeros(left);
            int next = Cells.neighbour(cell, direction);
            double leastSum = summedCost + leastStepCosts[direction];
            beaten |= beaten(table.pageOf(leg, next), table.indexInPage(next), leastSum, leastSum + needCost)
                    << direction;
        }
        return directions & ~beaten;
    }

    @Override
    void offer(int leg, int cell, int parent, double summedCost, double lengthM, double needSoFarM) {
        double leftM = course.leastLeftM(leg, cell);
        double needM = Math.max(needSoFarM, outlook.unavoidableNeedM(leg, lengthM, leftM));
        double needCost = needCost(needM);
        double total = summedCost + needCost;
        double[] page = table.pageOf(leg, cell);
        int at = table.indexInPage(cell);
        if (needM >= needLimitM || beaten(page, at, summedCost, total) == 1) {
            return;
        }
        if (total < page[at + WAITING + TOTAL]) {
            page[at + WAITING + SUM] = summedCost;
            page[at + WAITING + TOTAL] = total;
        }
        queue(
                total + outlook.summedCostLeft(leg, cell, leftM),
                leg,
                cell,
                parent,
                summedCost,
                lengthM,
                needM,
                needCost);
    }

    @Override
    boolean settle(int slot) {
        double[] page = table.pageOf(open.leg(slot), open.cell(slot));
        int at = table.indexInPage(open.cell(slot));
        double summedCost = open.summedCost(slot);
        double total = summedCost + open.needCost(slot);
        if (page[at + WAITING + SUM] == summedCost && page[at + WAITING + TOTAL] == total) {
            page[at + WAITING + TOTAL] = Double.POSITIVE_INFINITY;
        }
        if (beaten(page, at, summedCost, total) == 1) {
            return false;
        }
        if (page[at + EXPANDED + SUM] <= summedCost) {
            return isNewLatecomer(slot, summedCost, total);
        }
        page[at + EXPANDED + SUM] = summedCost;
        page[at + EXPANDED + TOTAL] = total;
        return true;
    }

    @Override
    long bytes() {
        return table.bytes() + outlook.bytes() + 200L * latecomers.size();
    }

    /** 1 if one of the cell's two labels is as good in both costs, else 0. A difference's sign bit is its comparison. */
    private static int beaten(double[] page, int at, double summedCost, double total) {
        double sumToBeat = summedCost * ROUNDING;
        double totalToBeat = total * ROUNDING;
        long escapesExpanded = Double.doubleToRawLongBits(sumToBeat - page[at + EXPANDED + SUM])
                | Double.doubleToRawLongBits(totalToBeat - page[at + EXPANDED + TOTAL]);
        long escapesWaiting = Double.doubleToRawLongBits(sumToBeat - page[at + WAITING + SUM])
                | Double.doubleToRawLongBits(totalToBeat - page[at + WAITING + TOTAL]);
        return (int) (~(escapesExpanded & escapesWaiting) >>> 63);
    }

    /** Without this record, equal paths over level ground would multiply. */
    private boolean isNewLatecomer(int slot, double summedCost, double total) {
        if (latecomersBand != open.floor()) {
            latecomersBand = open.floor();
            latecomers.clear();
        }
        List<double[]> here = latecomers.computeIfAbsent(open.place(slot), unused -> new ArrayList<>());
        for (double[] label : here) {
            if (label[SUM] <= summedCost * ROUNDING && label[TOTAL] <= total * ROUNDING) {
                return false;
            }
        }
        return here.add(new double[] {summedCost, total});
    }
}
