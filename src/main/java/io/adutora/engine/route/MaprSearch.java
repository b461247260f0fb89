package io.adutora.engine.route;

import io.adutora.engine.terrain.GridPoint;

/**
 * MAPR (Duarte, 2023): A* with one label a cell, ordered by the cost so far plus a weight times the cost of the straight
 * distance left. It can miss the optimum, because the cheapest way to a cell may not be the best way through it.
 */
final class MaprSearch extends GridSearch {
    private static final double EXPANDED = Double.NEGATIVE_INFINITY;

    private final double weightedPerM;
    private final double leastNeedM;
    private final CellTable leastCosts;
    private final double[] laterM;

    /** @param leastNeedM 0 for the published method; a need known to be unavoidable stops it from fearing that climb */
    MaprSearch(Course course, Tariff tariff, double destinyWeight, double leastNeedM) {
        super(course, tariff, OpenLabels.sorted(stepCost(course, tariff)));
        this.leastNeedM = leastNeedM;
        double perM = tariff.summedCost(1, 1, 0);
        this.weightedPerM = destinyWeight * perM;
        this.laterM = new double[course.legs()];
        this.leastCosts = new CellTable(course, 1);
        for (int leg = course.legs() - 1; leg > 0; leg--) {
            GridPoint from = course.waypoints().get(leg).point();
            laterM[leg - 1] = laterM[leg] + straightLeftM(leg, from.x(), from.y());
        }
    }

    @Override
    int worthTrying(int slot, int directions) {
        int worth = directions;
        for (int left = directions; left != 0; left &= left - 1) {
            if (leastCosts.get(open.leg(slot), Cells.neighbour(open.cell(slot), Integer.numberOfTrailingZeros(left)))
                    == EXPANDED) {
                worth ^= Integer.lowestOneBit(left);
            }
        }
        return worth;
    }

    @Override
    void offer(int leg, int cell, int parent, double summedCost, double lengthM, double needSoFarM) {
        double needM = Math.max(needSoFarM, leastNeedM);
        double needCost = needCost(needM);
        double[] leastCost = leastCosts.pageOf(leg, cell);
        if (summedCost + needCost < leastCost[leastCosts.indexInPage(cell)]) {
            leastCost[leastCosts.indexInPage(cell)] = summedCost + needCost;
            double leftM = straightLeftM(leg, Cells.column(cell), Cells.row(cell)) + laterM[leg];
            queue(
                    summedCost + needCost + weightedPerM * leftM,
                    leg,
                    cell,
                    parent,
                    summedCost,
                    lengthM,
                    needM,
                    needCost);
        }
    }

    @Override
    boolean settle(int slot) {
        double[] leastCost = leastCosts.pageOf(open.leg(slot), open.cell(slot));
        int index = leastCosts.indexInPage(open.cell(slot));
        boolean first = leastCost[index] != EXPANDED;
        leastCost[index] = EXPANDED;
        return first;
    }

    @Override
    long bytes() {
        return leastCosts.bytes();
    }

    private double straightLeftM(int leg, double x, double y) {
        GridPoint to = course.waypoints().get(leg + 1).point();
        double dx = to.x() - x;
        double dy = to.y() - y;
        double squaredM2 = course.ground().grid().metric().squaredLengthM2(x + dx / 2, y + dy / 2, dx, dy);
        return squaredM2 > 0 ? Math.sqrt(squaredM2) : 0;
    }
}
