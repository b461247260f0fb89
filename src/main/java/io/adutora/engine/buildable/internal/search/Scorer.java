package io.adutora.engine.buildable.internal.search;

import io.adutora.engine.buildable.internal.bound.MainCostToGo;
import io.adutora.engine.buildable.internal.bound.Polyline;
import io.adutora.engine.buildable.internal.model.Pipe;
import io.adutora.engine.buildable.internal.model.StationCost;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Scores labels by the bound's cost to go, at one point after another. */
final class Scorer {
    /** The bound gives a little at every limit, so a level that it finds just enough is not. */
    private static final double TIGHT_MARGIN_M = 1e-4;

    private final MainCostToGo costToGo;
    private final StationCost stationCost;
    private final double leastSlope;
    private final double mostSlope;

    /** For each cost at this point, the vertices that a station might best lift to. */
    private final Map<Polyline, int[]> targets = new HashMap<>();

    private int point;

    Scorer(MainCostToGo costToGo) {
        this.costToGo = costToGo;
        stationCost = costToGo.branch.stationCost;
        boolean isConcave = costToGo.branch.pricing.prices().stationByCv().exponent() <= 1;
        leastSlope = isConcave ? stationCost.leastFloorSlope() : 0;
        mostSlope = isConcave ? stationCost.mostFloorSlope() : Polyline.INFEASIBLE;
    }

    void moveTo(int newPoint) {

        targets.clear();
        point = newPoint;
    }

    /** Sets its score and its best spare lift. */
    void score(Label label, Pipe pipe) {
        MainCostToGo.Bracket bracket =
                costToGo.around(point, label.restingLevelM, label.runsByGravity(), pipe, label.reachFromM);
        Polyline under = bracket.under();
        double best = under.at(label.runningLevelM);
        double bestSpareM = 0;
        if (label.hasOpenStation()) {
            best += stationCost.about(label.liftM);
            double withAll = under.at(label.runningLevelM + label.spareLiftM)
                    + stationCost.about(label.liftM + label.spareLiftM);
            if (withAll < best) {
                best = withAll;
                bestSpareM = label.spareLiftM;
            }
            for (int vertex : targets.computeIfAbsent(under, this::targetsOf)) {
                double spareM = under.levelM(vertex) - label.runningLevelM;
                if (spareM >= label.spareLiftM) {
                    break;
                }
                double cost = spareM > 0 ? under.cost(vertex) + stationCost.about(label.liftM + spareM) : best;
                if (cost < best) {
                    best = cost;
                    bestSpareM = Math.min(label.spareLiftM, spareM + TIGHT_MARGIN_M);
                }
            }
        }
        label.bestSpareLiftM = bestSpareM;
        if (bracket.over() != under) {
            // The higher level may be beyond the pipe, which says nothing of this one.
            double more = bracket.over().at(label.likelyLevelM()) - under.at(label.likelyLevelM());
            best += more > 0 && more < Polyline.INFEASIBLE / 2 ? bracket.shareOver() * more : 0;
        }
        label.score = label.cost + label.penalty + best;
    }

    /**
     * A running level between two at which the cost to go bends upwards, so that it is just enough for some pipe beyond.
     * NaN if there is none.
     */
    double tightLevelM(Label label, Pipe pipe, double reachFromM, double lowM, double highM) {
        Polyline cost = costToGo.around(point, label.restingLevelM, label.runsByGravity(), pipe, reachFromM)
                .under();
        double levelM = Double.NaN;
        double sharpest = 0;
        for (int vertex = Math.max(1, cost.firstAbove(lowM));
                vertex + 1 < cost.size() && cost.levelM(vertex) < highM;
                vertex++) {
            double bend = cost.slope(vertex + 1) - cost.slope(vertex);
            if (bend > sharpest) {
                sharpest = bend;
                levelM = cost.levelM(vertex) + TIGHT_MARGIN_M;
            }
        }
        return levelM;
    }

    private int[] targetsOf(Polyline cost) {
        int[] vertices = new int[cost.size()];
        int count = 0;
        for (int vertex = 0; vertex < cost.size(); vertex++) {
            if (cost.mayBeBestTarget(vertex, leastSlope, mostSlope)) {
                vertices[count++] = vertex;
            }
        }
        return Arrays.copyOf(vertices, count);
    }
}
