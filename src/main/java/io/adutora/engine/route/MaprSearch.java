package io.adutora.engine.route;

import io.adutora.engine.terrain.GridPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * MAPR (Duarte, 2023): A* with one label a cell, ordered by the cost so far plus a weight times the cost of the straight
 * distance left. It can miss the optimum, because the cheapest way to a cell may not be the best way through it.
 */
final class MaprSearch extends GridSearch {
    private static final double EXPANDED = Double.NEGATIVE_INFINITY;

    private final double weightedPerM;
    private final double leastNeedM;
    private final List<CellPages<double[]>> leastCostByLeg = new ArrayList<>();
    private final double[] laterM;

    /** @param leastNeedM 0 for the published method; a need known to be unavoidable stops it from fearing that climb */
    MaprSearch(Course course, Tariff tariff, double destinyWeight, double leastNeedM) {
        super(course, tariff);
        this.leastNeedM = leastNeedM;
        double perM = tariff.summedCost(1, 1, 0);
        this.weightedPerM = destinyWeight * perM;
        this.laterM = new double[course.legs()];
        for (int leg = course.legs() - 1; leg >= 0; leg--) {
            leastCostByLeg.add(new CellPages<>(course.ground().grid(), Double.BYTES, MaprSearch::unreachedPage));
            if (leg > 0) {
                GridPoint from = course.waypoints().get(leg).point();
                laterM[leg - 1] = laterM[leg] + straightLeftM(leg, from.x(), from.y());
            }
        }
    }

    @Override
    boolean isHopeless(int leg, int cell, double summedCost) {
        return leastCostByLeg.get(leg).pageOf(cell)[CellPages.indexInPage(cell)] == EXPANDED;
    }

    @Override
    void offer(int leg, int cell, int parent, double summedCost, double lengthM, double needSoFarM) {
        double needM = Math.max(needSoFarM, leastNeedM);
        double needCost = needCost(needM);
        double[] leastCost = leastCostByLeg.get(leg).pageOf(cell);
        if (summedCost + needCost < leastCost[CellPages.indexInPage(cell)]) {
            leastCost[CellPages.indexInPage(cell)] = summedCost + needCost;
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
        double[] leastCost = leastCostByLeg.get(open.leg[slot]).pageOf(open.cell[slot]);
        int index = CellPages.indexInPage(open.cell[slot]);
        boolean first = leastCost[index] != EXPANDED;
        leastCost[index] = EXPANDED;
        return first;
    }

    @Override
    long bytes() {
        return leastCostByLeg.stream().mapToLong(CellPages::bytes).sum();
    }

    private double straightLeftM(int leg, double x, double y) {
        GridPoint to = course.waypoints().get(leg + 1).point();
        double dx = to.x() - x;
        double dy = to.y() - y;
        double squaredM2 = course.ground().grid().metric().squaredLengthM2(x + dx / 2, y + dy / 2, dx, dy);
        return squaredM2 > 0 ? Math.sqrt(squaredM2) : 0;
    }

    private static double[] unreachedPage() {
        double[] page = new double[CellPages.CELLS];
        Arrays.fill(page, Double.POSITIVE_INFINITY);
        return page;
    }
}
