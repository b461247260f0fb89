package io.adutora.engine.buildable.internal.search;

import io.adutora.engine.buildable.internal.model.Pipe;
import io.adutora.engine.buildable.internal.model.StationCost;
import org.jspecify.annotations.Nullable;

/**
 * An unfinished design of one main, as far as some point.
 *
 * <p>The last station is left open: its lift is the least that the main so far needs, and may still grow by
 * {@code spareLiftM}. So lifts are exact, and need no grid.
 */
final class Label {
    static final double ROUNDING_M = 1e-9;

    private static final double SAME_OUTLET_M = 0.2;

    /** Of all but the open station. */
    double cost;

    /** What the search adds to the cost, to prefer simple designs. */
    double penalty;

    double runningLevelM;
    double restingLevelM;

    /** Where the open station stands; NaN if there is none. */
    double stationAtM = Double.NaN;

    double liftM;
    double spareLiftM;

    /** The index of the pipe that is being laid; -1 before the first. */
    int pipe = -1;

    double reachFromM;
    double lastWorksAtM = Double.NEGATIVE_INFINITY;

    @Nullable
    Decision decisions;

    /** The cost, the penalty and the cost to go, with the best of the spare lift. */
    double score;

    double bestSpareLiftM;

    /** Whether it is among the best of its kind, and so tries other pipes even where nothing calls for them. */
    boolean leads;

    Label(double runningLevelM, double restingLevelM) {
        this.runningLevelM = runningLevelM;
        this.restingLevelM = restingLevelM;
    }

    Label copy() {
        Label copy = new Label(runningLevelM, restingLevelM);
        copy.cost = cost;
        copy.penalty = penalty;
        copy.stationAtM = stationAtM;
        copy.liftM = liftM;
        copy.spareLiftM = spareLiftM;
        copy.pipe = pipe;
        copy.reachFromM = reachFromM;
        copy.lastWorksAtM = lastWorksAtM;
        copy.decisions = decisions;
        copy.score = score;
        copy.bestSpareLiftM = bestSpareLiftM;
        return copy;
    }

    boolean hasOpenStation() {
        return !Double.isNaN(stationAtM);
    }

    boolean runsByGravity() {
        return !hasOpenStation() && runningLevelM <= restingLevelM;
    }

    boolean hasLevelsOf(Label other) {
        return Math.abs(runningLevelM - other.runningLevelM) < SAME_OUTLET_M
                && Math.abs(restingLevelM - other.restingLevelM) < SAME_OUTLET_M;
    }

    /** The running level that the best of the spare lift would give. */
    double likelyLevelM() {
        return runningLevelM + bestSpareLiftM;
    }

    /** Lifts to a level if need be, and gives up the spare lift that would pass another. False if it cannot keep between them. */
    boolean keepBetween(double lowM, double highM) {
        double shortM = Math.max(0, lowM - runningLevelM);
        spareLiftM = Math.min(spareLiftM, highM - runningLevelM);
        if (spareLiftM < shortM - ROUNDING_M || restingLevelM > highM + ROUNDING_M) {
            return false;
        }
        if (shortM > 0 && hasOpenStation()) {
            lift(shortM);
        }
        spareLiftM = Math.max(0, spareLiftM);
        return true;
    }

    void beginReach(double atM, int index, Pipe laid) {
        pipe = index;
        reachFromM = atM;
        decisions = new Decision(Decision.Type.REACH, atM, laid, 0, decisions);
    }

    /** Settles the open station's lift, with some of what is spare. */
    void closeStation(double moreLiftM, StationCost stationCost) {
        if (hasOpenStation()) {
            lift(moreLiftM);
            if (liftM > 0) {
                cost += stationCost.exact(liftM);
                decisions = new Decision(Decision.Type.STATION, stationAtM, null, liftM, decisions);
            }
        }
        stationAtM = Double.NaN;
        liftM = 0;
        spareLiftM = 0;
        bestSpareLiftM = 0;
    }

    void openStation(double atM, double maxLiftM) {
        stationAtM = atM;
        lastWorksAtM = atM;
        spareLiftM = maxLiftM;
    }

    void buildTank(double atM, double levelM, double tankCost) {
        cost += tankCost;
        runningLevelM = levelM;
        restingLevelM = levelM;
        lastWorksAtM = atM;
        decisions = new Decision(Decision.Type.TANK, atM, null, 0, decisions);
    }

    private void lift(double byM) {
        liftM += byM;
        runningLevelM += byM;
        spareLiftM -= byM;
        bestSpareLiftM = Math.max(0, bestSpareLiftM - byM);
    }
}
