package io.adutora.engine.buildable.internal.search;

import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Steps;
import java.util.Arrays;

/** Where on a main stations and tanks may stand, and what the stretches with no such place ask of the levels before them. */
final class Sites {
    /** Two sites on one main are at least this far apart. */
    static final int APART_M = 50;

    private final Steps steps;

    /** By point: the first site at or after it. */
    private final int[] nextSites;

    /** By point: no lower running level can get to the end, even with every station at its greatest lift. */
    private final double[] leastLevelsM;

    /** By point: the lowest ground from there to the next site. */
    private final double[] lowestGroundsM;

    /** The running level that must leave the main's end, for its town and for the mains beyond. */
    final double leastOutletLevelM;

    /** @param frictionMPerM that of the widest pipe that may be used */
    Sites(Branch branch, Steps steps, double frictionMPerM, double leastLevelBeyondM) {
        this.steps = steps;
        int end = steps.count;
        double maxLiftM = branch.stationCost.maxLiftM;
        leastOutletLevelM = Math.max(branch.leastEndLevelM(), leastLevelBeyondM);
        nextSites = new int[end + 1];
        leastLevelsM = new double[end + 1];
        lowestGroundsM = steps.groundsM.clone();
        nextSites[end] = end;
        leastLevelsM[end] = Math.max(steps.groundsM[end] + branch.minPressureM, leastOutletLevelM - maxLiftM);
        for (int point = end - 1; point >= 0; point--) {
            double pressedM = steps.groundsM[point] + branch.minPressureM;
            double leastM = Math.max(pressedM, leastLevelsM[point + 1] + frictionMPerM * steps.lengthM(point));
            if (steps.isSite(point)) {
                nextSites[point] = point;
                int next = siteAfterWorksAt(point);
                double apartM = steps.distancesM[next] - steps.distancesM[point];
                double beyondM = Math.max(
                        highestGroundM(point, next) + branch.minPressureM,
                        (apartM < APART_M ? leastOutletLevelM : leastLevelsM[next]) + frictionMPerM * apartM);
                leastM = Math.min(leastM, beyondM - maxLiftM);
            } else {
                nextSites[point] = nextSites[point + 1];
                lowestGroundsM[point] = Math.min(lowestGroundsM[point], lowestGroundsM[point + 1]);
            }
            // Only at the start may a station draw from under the least pressure.
            leastLevelsM[point] = point == 0 ? leastM : Math.max(leastM, pressedM);
        }
    }

    /** At a point, or in the step that follows it. */
    boolean mayBuild(int point, double atM, double lastWorksAtM) {
        return (atM == steps.distancesM[point] ? steps.isSite(point) : !steps.isCliff(point))
                && atM - lastWorksAtM >= APART_M;
    }

    /** The end of the main, if there is no room for another. */
    int siteAfterWorksAt(int point) {
        int next = point + 1;
        while (next < steps.count && steps.distancesM[next] - steps.distancesM[point] < APART_M) {
            next++;
        }
        return nextSites[next];
    }

    /** The running level that it takes at a point to do without a station there. */
    double levelToPassM(int point, double frictionMPerM) {
        double levelM = Double.NEGATIVE_INFINITY;
        for (int next = point + 1; next <= nextSites[point + 1]; next++) {
            levelM = Math.max(
                    levelM, leastLevelsM[next] + frictionMPerM * (steps.distancesM[next] - steps.distancesM[point]));
        }
        return levelM;
    }

    double leastLevelM(int point) {
        return leastLevelsM[point];
    }

    /** From a point to where a tank could next stand. */
    double lowestGroundM(int point) {
        return lowestGroundsM[point];
    }

    double highestGroundM(int from, int to) {
        return Arrays.stream(steps.groundsM, from, to + 1).max().orElseThrow();
    }
}
