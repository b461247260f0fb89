package io.adutora.engine.buildable.internal.search;

import io.adutora.engine.buildable.internal.model.Pipe;
import io.adutora.engine.buildable.internal.model.Steps;
import java.util.List;

/** Lays the pipes of one main along its steps, and tells where in a step a label's pressure passes a limit. */
final class PipeLaying {
    /** A pipe is changed this far under its allowable pressure, so that a little more lift is still possible. */
    private static final double LIFT_MARGIN_M = 0.02;

    private final Steps steps;
    private final List<Pipe> pipes;
    private final double minPressureM;

    PipeLaying(Steps steps, List<Pipe> pipes, double minPressureM) {
        this.steps = steps;
        this.pipes = pipes;
        this.minPressureM = minPressureM;
    }

    /** Lays a label's pipe along part of a step. False if a pressure cannot be kept. */
    boolean lay(Label label, int step, double fromM, double toM) {
        Pipe pipe = pipes.get(label.pipe);
        double startGroundM = steps.groundM(step, fromM);
        double endGroundM =
                fromM == toM && steps.lengthM(step) == 0 ? steps.groundsM[step + 1] : steps.groundM(step, toM);
        if (!label.keepBetween(startGroundM + minPressureM, startGroundM + pipe.allowableM())) {
            return false;
        }
        label.cost += pipe.costPerM() * steps.costFactor(step) * (toM - fromM);
        label.runningLevelM -= pipe.frictionMPerM() * (toM - fromM);
        label.restingLevelM = Math.max(label.restingLevelM, endGroundM);
        return label.keepBetween(endGroundM + minPressureM, endGroundM + pipe.allowableM());
    }

    /** Where its likely pressure first passes an allowable one, on the way from a distance to the step's end. Infinity if it does not. */
    double whereOver(Label label, int step, double fromM, double allowableM) {
        return whereCrossing(label, step, fromM, allowableM, false);
    }

    /** Where it is first within an allowable one. */
    double whereWithin(Label label, int step, double fromM, double allowableM) {
        return whereCrossing(label, step, fromM, allowableM, true);
    }

    /** Where its running level, with no more lift, falls to the least pressure. */
    double whereSpent(Label label, int step) {
        double spareM = label.runningLevelM - steps.groundsM[step] - minPressureM;
        double lostM = steps.groundsM[step + 1]
                - steps.groundsM[step]
                + pipes.get(label.pipe).frictionMPerM() * steps.lengthM(step);
        return spareM >= lostM
                ? Double.POSITIVE_INFINITY
                : steps.distancesM[step] + Math.max(0, spareM) / lostM * steps.lengthM(step);
    }

    private double whereCrossing(Label label, int step, double fromM, double allowableM, boolean within) {
        double leftM = steps.distancesM[step + 1] - fromM;
        double likelyM = label.likelyLevelM() + (label.spareLiftM > label.bestSpareLiftM ? LIFT_MARGIN_M : 0);
        double lossM = pipes.get(label.pipe).frictionMPerM() * leftM;
        double fromLimitM = steps.groundM(step, fromM) + allowableM;
        double toLimitM = steps.groundsM[step + 1] + allowableM;
        double running = firstShare(likelyM - fromLimitM, likelyM - lossM - toLimitM, within);
        double resting = firstShare(label.restingLevelM - fromLimitM, label.restingLevelM - toLimitM, within);
        double share = within ? Math.max(running, resting) : Math.min(running, resting);
        return share > 1 ? Double.POSITIVE_INFINITY : fromM + share * leftM;
    }

    /** The first share of the way at which an excess, linear along it, has ended or has begun. */
    private static double firstShare(double excessAtStartM, double excessAtEndM, boolean ended) {
        if ((excessAtStartM <= 0) == ended) {
            return 0;
        }
        return (excessAtEndM <= 0) == ended
                ? excessAtStartM / (excessAtStartM - excessAtEndM)
                : Double.POSITIVE_INFINITY;
    }
}
