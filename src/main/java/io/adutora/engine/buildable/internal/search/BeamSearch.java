package io.adutora.engine.buildable.internal.search;

import io.adutora.engine.buildable.internal.bound.MainCostToGo;
import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Pipe;
import io.adutora.engine.buildable.internal.model.Steps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Designs one main from the levels that reach it, by beam search from its start to its end. Every label keeps to all the
 * rules exactly. The bound's cost to go only ranks them, and stands in for the mains beyond.
 */
final class BeamSearch {

    /** Nothing is put nearer than this to the end of a step, unless at it. That keeps the points of a result apart. */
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
    private final PipeLaying laying;
    private final double minReachM;
    private final double lengthM;
    private final List<Label> reached = new ArrayList<>();
    private final double[] tankRegrets;
    private double bestScore;

    /** @param leastLevelBeyondM what the mains beyond need at their inlets */
    BeamSearch(MainCostToGo costToGo, double leastLevelBeyondM, List<Pipe> pipes, Beam beam, double changePenalty) {
        this.costToGo = costToGo;
        this.pipes = pipes;
        this.beam = beam;
        this.changePenalty = changePenalty;
        branch = costToGo.branch;
        steps = costToGo.steps;
        sites = new Sites(
                branch,
                steps,
                pipes.stream().mapToDouble(Pipe::frictionMPerM).min().orElseThrow(),
                leastLevelBeyondM);
        scorer = new Scorer(costToGo);
        laying = new PipeLaying(steps, pipes, branch.minPressureM);
        minReachM = branch.pricing.rules().minReachM();
        lengthM = steps.distancesM[steps.count];
        tankRegrets = new double[steps.count];
        Arrays.fill(tankRegrets, Double.POSITIVE_INFINITY);
    }

    /** The labels that reach a point from the inlet, best first. One past the last point is the outlet. */
    List<Label> run(Label inlet, int toPoint, Runnable poll) {
        List<Label> labels = List.of(new Label(inlet.runningLevelM, Math.max(inlet.restingLevelM, steps.groundsM[0])));
        labels.get(0).score = Double.NEGATIVE_INFINITY;
        for (int point = 0; point < toPoint && !labels.isEmpty(); point++) {
            poll.run();
            leave(point, labels);
            labels = beam.select(reached, steps.distancesM[Math.min(point + 1, steps.count)]);
            if (toPoint > steps.count) {
                costToGo.forget(point);
            }
        }
        return labels;
    }

    /** No lower running level at the inlet gets through. */
    double leastInletLevelM() {
        return sites.leastLevelM(0);
    }

    /** By step: how much dearer than the best label the bound takes one with a tank there to be. */
    double[] tankRegrets() {
        return tankRegrets;
    }

    private void leave(int point, List<Label> labels) {
        double atM = steps.distancesM[point];

        scorer.moveTo(point + 1);
        reached.clear();
        bestScore = Double.POSITIVE_INFINITY;
        for (Label label : labels) {
            pass(label, point, atM, label.leads);
            tryStations(label, point, label.leads);
        }

        for (Label label : labels) {
            double score =
                    label.cost + label.penalty + (label.hasOpenStation() ? branch.stationCost.about(label.liftM) : 0);
            if (point < steps.count) {
                score += costToGo.withTankIn(point, label.runningLevelM);
                tankRegrets[point] = Math.min(tankRegrets[point], score - labels.get(0).score);
            }
            if (score <= bestScore + beam.margin) {
                tryTanks(label, point, label.leads);
            }
        }
    }

    /** A tank stands at a point, or just where the pipe would be outgrown. */
    private void tryTanks(Label label, int point, boolean mayChange) {
        Label closed = label.copy();
        closed.closeStation(0, branch.stationCost);
        double atM = steps.distancesM[point];
        boolean isFilled = point > 0
                || (label.runningLevelM >= steps.groundsM[0] + branch.minPressureM - Label.ROUNDING_M
                        && !branch.paysForItsTank());
        if (isFilled && sites.mayBuild(point, atM, label.lastWorksAtM)) {
            Label broken = closed.copy();
            broken.buildTank(atM, steps.groundsM[point] + branch.minPressureM, branch.tankCost);
            pass(broken, point, atM, mayChange);
            if (point == 0 || point == steps.count || broken.runningLevelM < levelToPassM(broken, point)) {
                pump(broken, point, atM, mayChange);
            }
        }
        if (point > 0 && point < steps.count) {
            double outgrownAtM =
                    laying.whereOver(closed, point, atM, pipes.get(label.pipe).allowableM());
            if (isWithinStep(point, outgrownAtM)
                    && sites.mayBuild(point, outgrownAtM, label.lastWorksAtM)
                    && laying.lay(closed, point, atM, outgrownAtM)) {
                closed.buildTank(outgrownAtM, steps.groundM(point, outgrownAtM) + branch.minPressureM, branch.tankCost);
                pass(closed, point, outgrownAtM, mayChange);
            }
        }
    }

    /** A station stands at an end of the main, or as late as it can. The open one is closed at each lift that runs out here. */
    private void tryStations(Label label, int point, boolean mayChange) {
        boolean isEnd = point == 0 || point == steps.count;
        double shortM = isEnd ? Double.POSITIVE_INFINITY : levelToPassM(label, point) - label.runningLevelM;
        double fromM = steps.distancesM[point];
        double lastM = -1;
        for (double moreLiftM : new double[] {0, label.bestSpareLiftM, label.spareLiftM}) {
            if (moreLiftM > lastM && moreLiftM < shortM) {
                lastM = moreLiftM;
                Label closed = label.copy();
                closed.closeStation(moreLiftM, branch.stationCost);
                double spentAtM = isEnd ? fromM : laying.whereSpent(closed, point);
                boolean isLater = !isEnd && isWithinStep(point, spentAtM) && !steps.isCliff(point);
                double atM = isLater ? spentAtM : fromM;
                if (sites.mayBuild(point, atM, label.lastWorksAtM)
                        && (!isLater || laying.lay(closed, point, fromM, atM))) {
                    pump(closed, point, atM, mayChange);
                }
            }
        }
    }

    private void pump(Label closed, int point, double atM, boolean mayChange) {
        closed.openStation(atM, branch.stationCost.maxLiftM);
        closed.penalty += atM == 0 ? 0 : IN_LINE_STATION_SHARE * branch.stationCost.about(0);
        pass(closed, point, atM, mayChange);
    }

    private double levelToPassM(Label label, int point) {
        return sites.levelToPassM(point, pipes.get(label.pipe).frictionMPerM());
    }

    private boolean isWithinStep(int step, double atM) {
        return atM - steps.distancesM[step] >= SNAP_M && steps.distancesM[step + 1] - atM >= SNAP_M;
    }

    /** Takes a label to the end of a step, in its own pipe and in others. The last point has no step, but the town's needs. */
    private void pass(Label label, int point, double fromM, boolean mayChange) {
        if (point == steps.count) {
            Label delivered = label.copy();
            if (delivered.keepBetween(sites.leastOutletLevelM, Double.POSITIVE_INFINITY)) {
                keep(delivered);
            }
            return;
        }
        if (label.pipe < 0) {
            IntStream.range(0, pipes.size()).forEach(index -> change(label, point, fromM, fromM, index));
            return;
        }
        double toM = steps.distancesM[point + 1];
        Label same = label.copy();
        if (laying.lay(same, point, fromM, toM)) {
            keepIfItCanGoOn(point + 1, same);
        }
        double earliestM = Math.max(fromM, label.reachFromM + minReachM);
        double latestM = Math.min(toM, lengthM - minReachM);
        if (earliestM > latestM || earliestM >= toM) {
            return;
        }
        double ownAllowableM = pipes.get(label.pipe).allowableM();
        double outgrownAtM = laying.whereOver(label, point, fromM, ownAllowableM);
        // The shortest reach makes these the first and the last chance, so every label takes them.
        boolean isDue =
                earliestM > fromM || latestM < toM || fromM > steps.distancesM[point] || label.lastWorksAtM == fromM;
        for (int index = 0; index < pipes.size(); index++) {
            double allowableM = pipes.get(index).allowableM();
            double withinAtM = laying.whereWithin(label, point, fromM, allowableM);
            double soonestM = Math.max(earliestM, withinAtM);
            if (index != label.pipe
                    && soonestM <= latestM
                    && (mayChange || isDue || outgrownAtM < toM || withinAtM > fromM)) {
                change(label, point, fromM, soonestM, index);
                double neededAtM = Math.min(outgrownAtM, latestM);
                if (neededAtM > soonestM && (allowableM > ownAllowableM || neededAtM == latestM)) {
                    change(label, point, fromM, neededAtM, index);
                }
                if (mayChange && label.spareLiftM == 0) {
                    changeWhereTight(label, point, fromM, soonestM, latestM, index);
                }
            }
        }
    }

    /** With no lift to spare, the head that is left decides where a wide and a narrow pipe meet. */
    private void changeWhereTight(Label label, int point, double fromM, double soonestM, double latestM, int index) {
        double ownMPerM = pipes.get(label.pipe).frictionMPerM();
        double otherMPerM = pipes.get(index).frictionMPerM();
        double ifAtOnceM = label.runningLevelM - otherMPerM * (steps.distancesM[point + 1] - fromM);
        double ifSoonestM = ifAtOnceM + (otherMPerM - ownMPerM) * (soonestM - fromM);
        double ifLatestM = ifAtOnceM + (otherMPerM - ownMPerM) * (latestM - fromM);
        double tightM = scorer.tightLevelM(
                label, pipes.get(index), soonestM, Math.min(ifSoonestM, ifLatestM), Math.max(ifSoonestM, ifLatestM));
        double atM = fromM + (tightM - ifAtOnceM) / (otherMPerM - ownMPerM);
        if (atM > soonestM && atM < latestM) {
            change(label, point, fromM, atM, index);
        }
    }

    private void change(Label label, int point, double fromM, double atM, int index) {
        boolean isFirst = label.pipe < 0;
        if (!isFirst
                && ((atM > fromM && (atM - fromM < SNAP_M || !isWithinStep(point, atM)))
                        || atM - label.reachFromM < SNAP_M)) {
            return;
        }
        Label changed = label.copy();
        if (atM > fromM && !laying.lay(changed, point, fromM, atM)) {
            return;
        }
        changed.beginReach(atM, index, pipes.get(index));
        changed.penalty += isFirst ? 0 : changePenalty;
        if (laying.lay(changed, point, atM, steps.distancesM[point + 1])) {
            keepIfItCanGoOn(point + 1, changed);
        }
    }

    /** The cost to go knows no cliff, so it would let a label that cannot pass one crowd out those that can. */
    private void keepIfItCanGoOn(int point, Label label) {
        if (label.keepBetween(sites.leastLevelM(point), Double.POSITIVE_INFINITY)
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
