package io.adutora.engine.buildable.internal.search;

import io.adutora.engine.buildable.internal.bound.MainCostToGo;
import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Pipe;
import io.adutora.engine.buildable.internal.model.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Designs one main from the levels that reach it, by beam search from its start to its end. Every label keeps to all the
 * rules exactly. The bound's cost to go only ranks them, and stands in for the mains beyond.
 */
final class BeamSearch {

    /** Only so many of the best labels change pipe when they need not. */
    private static final int CHANGING = 4;

    /** A pipe is changed this far under its allowable pressure, so that a little more lift is still possible. */
    private static final double CHANGE_MARGIN_M = 0.02;

    /** A change this near the end of a step is moved to it, which keeps the points of a result apart. */
    private static final double SNAP_M = 0.05;

    /** Of two designs that cost the same, the one with its station at a town or a source is the easier to build. */
    private static final double IN_LINE_STATION_SHARE = 1e-3;

    private final MainCostToGo costToGo;
    private final Branch branch;
    private final Steps steps;
    private final Sites sites;
    private final List<Pipe> pipes;
    private final Beam beam;
    private final Scorer scorer;
    private final double changePenalty;
    private final double tankCost;
    private final double minReachM;
    private final double lengthM;
    private final List<Label> reached = new ArrayList<>();
    private double bestScore;

    BeamSearch(MainCostToGo costToGo, List<Pipe> pipes, Beam beam, double changePenalty) {
        this.costToGo = costToGo;
        this.pipes = pipes;
        this.beam = beam;
        this.changePenalty = changePenalty;
        branch = costToGo.branch;
        steps = costToGo.steps;
        sites = new Sites(branch, steps);
        scorer = new Scorer(costToGo);
        tankCost = branch.pricing.tank().total();
        minReachM = branch.pricing.rules().minReachM();
        lengthM = steps.distancesM[steps.count];
    }

    /** The best label at the outlet, with its last station closed. Empty if none gets there. */
    Optional<Label> run(double runningLevelM, double restingLevelM, Runnable poll) {
        Label start = new Label(runningLevelM, Math.max(restingLevelM, steps.groundsM[0]));
        List<Label> labels = List.of(start);
        for (int point = 0; point <= steps.count; point++) {
            poll.run();

            leave(point, labels);
            if (reached.isEmpty()) {
                return Optional.empty();
            }
            labels = beam.select(reached, steps.distancesM[Math.min(point + 1, steps.count)]);
        }
        Label best = labels.get(0);
        best.closeStation(best.bestSpareLiftM, branch.stationCost);
        return Optional.of(best);
    }

    private void leave(int point, List<Label> labels) {
        double tankLevelM = steps.groundsM[point] + branch.minPressureM;
        double toGoFromTank = pipes.stream()
                .mapToDouble(pipe -> costToGo.around(point, tankLevelM, true, pipe, Double.NEGATIVE_INFINITY)
                        .under()
                        .at(tankLevelM))
                .min()
                .orElseThrow();
        scorer.moveTo(point + 1);
        reached.clear();
        bestScore = Double.POSITIVE_INFINITY;
        for (int rank = 0; rank < labels.size(); rank++) {
            Label label = labels.get(rank);
            boolean mayChange = rank < CHANGING;
            pass(point, label, mayChange);
            if (sites.mayBuild(point, label.lastWorksAtM)) {
                tryStations(point, label, mayChange);
            }
        }
        int tanks = 0;
        for (Label label : labels) {
            double closedCost =
                    label.cost + label.penalty + (label.hasOpenStation() ? branch.stationCost.about(label.liftM) : 0);
            if (sites.mayBuild(point, label.lastWorksAtM)
                    && mayBuildTank(point, label)
                    && closedCost + tankCost + toGoFromTank <= bestScore + beam.margin) {
                Label broken = label.copy();
                broken.closeStation(0, branch.stationCost);
                broken.buildTank(steps.distancesM[point], tankLevelM, tankCost);
                pass(point, broken, tanks < CHANGING);
                tryStations(point, broken, tanks++ < CHANGING);
            }
        }
    }

    private boolean mayBuildTank(int point, Label label) {
        return point > 0
                || (label.runningLevelM >= steps.groundsM[0] + branch.minPressureM - Label.ROUNDING_M
                        && !branch.paysForItsTank());
    }

    /** A station stands at an end of the main, or as late as it can. The open one is closed at each lift that ends here. */
    private void tryStations(int point, Label label, boolean mayChange) {
        double shortM = point == 0 || point == steps.count
                ? Double.POSITIVE_INFINITY
                : sites.levelToPassM(point, pipes.get(label.pipe).frictionMPerM()) - label.runningLevelM;
        double lastM = -1;
        for (double moreLiftM : new double[] {0, label.bestSpareLiftM, label.spareLiftM}) {
            if (moreLiftM > lastM && moreLiftM < shortM) {
                Label pumped = label.copy();
                pumped.closeStation(moreLiftM, branch.stationCost);
                pumped.openStation(steps.distancesM[point], branch.stationCost.maxLiftM);
                pumped.penalty += point == 0 ? 0 : IN_LINE_STATION_SHARE * branch.stationCost.about(0);
                pass(point, pumped, mayChange);
                lastM = moreLiftM;
            }
        }
    }

    /** Takes a label over a step, in its own pipe and in others. The last point has no step, but the town's needs. */
    private void pass(int point, Label label, boolean mayChange) {
        if (point == steps.count) {
            Label delivered = label.copy();
            if (delivered.keepBetween(branch.leastEndLevelM(), Double.POSITIVE_INFINITY)) {
                keep(delivered);
            }
            return;
        }
        double fromM = steps.distancesM[point];
        double toM = steps.distancesM[point + 1];
        if (label.pipe < 0) {
            IntStream.range(0, pipes.size()).forEach(index -> change(point, label, index, fromM));
            return;
        }
        Label same = label.copy();
        boolean goesOn = lay(same, point, fromM, toM);
        if (goesOn) {
            keepIfItCanGoOn(point + 1, same);
        }
        double earliestM = Math.max(fromM, label.reachFromM + minReachM);
        double latestM = Math.min(toM, lengthM - minReachM);
        if (earliestM > latestM || earliestM >= toM) {
            return;
        }
        double outgrownAtM = whereOver(point, label, pipes.get(label.pipe).allowableM(), false);
        if (!mayChange && goesOn && outgrownAtM >= toM && earliestM == fromM) {
            return;
        }
        for (int index = 0; index < pipes.size(); index++) {
            if (index != label.pipe) {
                double allowableM = pipes.get(index).allowableM();
                double soonestM = Math.max(earliestM, whereOver(point, label, allowableM, true));
                if (soonestM <= latestM) {
                    change(point, label, index, soonestM);
                }
                double neededAtM = Math.min(outgrownAtM, latestM);
                if (neededAtM > soonestM && allowableM > pipes.get(label.pipe).allowableM()) {
                    change(point, label, index, neededAtM);
                }
            }
        }
    }

    /**
     * Where in a step the pressure stops being over an allowable one, or starts to be, at the likely running level. The start
     * of the step if it is so already, and infinity if it never is.
     */
    private double whereOver(int point, Label label, double allowableM, boolean stops) {
        double stepM = steps.lengthM(point);
        double likelyM = label.likelyLevelM() + CHANGE_MARGIN_M;
        double lossM = pipes.get(label.pipe).frictionMPerM() * stepM;
        double fromLimitM = steps.groundsM[point] + allowableM;
        double toLimitM = steps.groundsM[point + 1] + allowableM;
        double running = firstShare(likelyM - fromLimitM, likelyM - lossM - toLimitM, stops);
        double resting = firstShare(label.restingLevelM - fromLimitM, label.restingLevelM - toLimitM, stops);
        double share = stops ? Math.max(running, resting) : Math.min(running, resting);
        return share > 1 ? Double.POSITIVE_INFINITY : steps.distancesM[point] + share * stepM;
    }

    /** The first share of a step at which an excess, linear along it, has ended or has begun. */
    private static double firstShare(double excessAtStartM, double excessAtEndM, boolean ended) {
        if ((excessAtStartM <= 0) == ended) {
            return 0;
        }
        return (excessAtEndM <= 0) == ended
                ? excessAtStartM / (excessAtStartM - excessAtEndM)
                : Double.POSITIVE_INFINITY;
    }

    private void change(int point, Label label, int index, double atM) {
        double fromM = steps.distancesM[point];
        double toM = steps.distancesM[point + 1];
        boolean isFirst = label.pipe < 0;
        if (!isFirst
                && (toM - atM < SNAP_M || (atM > fromM && atM - fromM < SNAP_M) || atM - label.reachFromM < SNAP_M)) {
            return;
        }
        Label changed = label.copy();
        if (atM > fromM && !lay(changed, point, fromM, atM)) {
            return;
        }
        changed.beginReach(atM, index, pipes.get(index));
        changed.penalty += isFirst ? 0 : changePenalty;
        if (lay(changed, point, atM, toM)) {
            keepIfItCanGoOn(point + 1, changed);
        }
    }

    /** Lays a label's pipe along part of a step. False if a pressure cannot be kept. */
    private boolean lay(Label label, int step, double fromM, double toM) {
        Pipe pipe = pipes.get(label.pipe);
        double startGroundM = fromM == steps.distancesM[step] ? steps.groundsM[step] : groundM(step, fromM);
        double endGroundM = toM == steps.distancesM[step + 1] ? steps.groundsM[step + 1] : groundM(step, toM);
        if (!label.keepBetween(startGroundM + branch.minPressureM, startGroundM + pipe.allowableM())) {
            return false;
        }
        label.cost += pipe.costPerM() * steps.costFactors[step] * (toM - fromM);
        label.runningLevelM -= pipe.frictionMPerM() * (toM - fromM);
        label.restingLevelM = Math.max(label.restingLevelM, endGroundM);
        return label.keepBetween(endGroundM + branch.minPressureM, endGroundM + pipe.allowableM());
    }

    private double groundM(int step, double atM) {
        return steps.groundsM[step]
                + (steps.groundsM[step + 1] - steps.groundsM[step])
                        * (atM - steps.distancesM[step])
                        / steps.lengthM(step);
    }

    /** The cost to go knows no cliff, so it would let a label that cannot pass one crowd out those that can. */
    private void keepIfItCanGoOn(int point, Label label) {
        if (label.runningLevelM + label.spareLiftM >= sites.leastLevelM(point) - Label.ROUNDING_M
                && label.restingLevelM <= sites.lowestGroundM(point) + branch.allowableM + Label.ROUNDING_M) {
            keep(label);
        }
    }

    private void keep(Label label) {
        scorer.score(label, pipes.get(label.pipe));
        if (label.score <= bestScore + beam.margin) {
            bestScore = Math.min(bestScore, label.score);
            reached.add(label);
        }
    }
}
