package io.adutora.engine.route;

import io.adutora.engine.Progress;
import io.adutora.engine.terrain.GroundMetric;
import org.jspecify.annotations.Nullable;

/**
 * Best-first search over labelled paths on the grid, through the waypoints in order. A subclass decides the order of
 * labels and which of them to drop.
 */
abstract class GridSearch {
    private static final int EXPANSIONS_BETWEEN_CHECKS = 1 << 12;
    private static final int BANDS_PER_STEP = 256;
    private static final int MAX_EXPANSIONS = Integer.MAX_VALUE / 2;

    /**
     * @param alignment null if the budget ran out, or if nothing is cheaper than the cutoff
     * @param reached the estimate at which the search ended
     * @param complete false if the budget ran out
     */
    record Outcome(@Nullable Alignment alignment, double reached, boolean complete) {}

    final Course course;
    final Tariff tariff;
    final double startM;
    final double gradientMPerM;
    final OpenLabels open;

    private final double leastStepCost;
    private final Steps steps;
    private final Trail trail = new Trail();
    private double cutoff = Double.POSITIVE_INFINITY;
    private double knownNeedM = Double.NaN;
    private double knownNeedCost;

    GridSearch(Course course, Tariff tariff) {
        this.course = course;
        this.tariff = tariff;
        this.startM = course.waypoints().get(0).heightM();
        this.gradientMPerM = tariff.needGradientMPerM();
        this.steps = new Steps(course.ground());

        GroundMetric metric = course.ground().grid().metric();
        this.leastStepCost = Math.min(metric.leastCellWidthM(), metric.leastCellHeightM())
                * course.ground().leastCostPerM(tariff);
        double cellM = metric.cellSideM(course.waypoints().get(0).point());
        this.open = new OpenLabels(tariff.summedCost(cellM, cellM, 0) / BANDS_PER_STEP);
    }

    /** Considers a path that has just reached a cell, and may {@link #queue} it. */
    abstract void offer(int leg, int cell, int parent, double summedCost, double lengthM, double needM);

    /** Whether to expand the label that has come first in the queue. */
    abstract boolean settle(int slot);

    /** A quick test that no path to the cell with this summed cost, or more, could be worth offering. */
    abstract boolean isHopeless(int leg, int cell, double summedCost);

    abstract long bytes();

    /** @param costCutoff labels with an estimate this high are dropped */
    final Outcome run(double costCutoff, Budget budget, Progress progress) {
        budget.makeRoom();
        cutoff = costCutoff;
        leaveWaypoint(0, Trail.ROOT, 0, 0, 0);
        double totalM = course.leastLengthM();
        for (int turn = 1; !open.isEmpty(); turn++) {
            int slot = open.removeLeast();
            if (open.leg(slot) == course.legs()) {
                int[] cells = trail.cellsTo(trail.add(open.parent(slot), Cells.NONE));
                return new Outcome(
                        Alignment.throughCells(course.ground(), course.waypoints(), cells), open.estimate(slot), true);
            }
            if (turn % EXPANSIONS_BETWEEN_CHECKS == 0) {
                progress.report(1 - Math.exp(-open.lengthM(slot) / (totalM + 1)), "Searching for the cheapest route");
                if (!budget.allows(bytes() + open.bytes() + trail.bytes()) || trail.size() > MAX_EXPANSIONS) {
                    return new Outcome(null, open.estimate(slot), false);
                }
            }
            if (settle(slot)) {
                expand(slot);
            }
            open.free(slot);
        }
        return new Outcome(null, cutoff, true);
    }

    /** The tariff's cost of a need. Most steps leave the need as it was, which spares the power function. */
    final double needCost(double needM) {
        return needM == knownNeedM ? knownNeedCost : tariff.needCost(needM);
    }

    final void queue(
            double estimate,
            int leg,
            int cell,
            int parent,
            double summedCost,
            double lengthM,
            double needM,
            double needCost) {
        if (estimate < cutoff) {
            open.add(estimate, leg, cell, parent, summedCost, lengthM, needM, needCost);
        }
    }

    private void expand(int slot) {
        int leg = open.leg(slot);
        int cell = open.cell(slot);
        double summedCost = open.summedCost(slot);
        double lengthM = open.lengthM(slot);
        double needM = open.needM(slot);
        knownNeedM = needM;
        knownNeedCost = open.needCost(slot);
        int entry = trail.add(open.parent(slot), cell);
        steps.standOn(cell);
        double afterStepCost = summedCost + leastStepCost;
        for (int direction = 0; direction < Cells.DIRECTIONS; direction++) {
            int next = Cells.neighbour(cell, direction);
            if (steps.leadsToOpenCell(direction) && !isHopeless(leg, next, afterStepCost) && steps.take(direction)) {
                double stepM = steps.lengthM();
                double stepCost = steps.summedCost(tariff);
                double hereNeedM = steps.heightM(direction) + gradientMPerM * (lengthM + stepM) - startM;
                offer(leg, next, entry, summedCost + stepCost, lengthM + stepM, Math.max(needM, hereNeedM));
            }
        }
        if (course.leastLeftM(leg, cell) == 0) {
            for (Waypoint.Anchor anchor : course.waypoints().get(leg + 1).anchors()) {
                if (anchor.cell() == cell) {
                    reachWaypoint(leg + 1, anchor.toWaypoint(), entry, summedCost, lengthM, needM);
                }
            }
        }
    }

    private void reachWaypoint(int index, Run run, int entry, double costBefore, double beforeM, double needBeforeM) {
        Stretch tie = run.stretch(gradientMPerM);
        double summedCost = costBefore + summedCostOf(tie);
        double lengthM = beforeM + tie.lengthM();
        double needM = Math.max(needBeforeM, tie.peakM() + gradientMPerM * beforeM - startM);
        if (index < course.legs()) {
            leaveWaypoint(index, entry, summedCost, lengthM, needM);
            return;
        }
        double deliveryM = course.waypoints().get(index).heightM() + tariff.deliveryPressureM();
        needM = Math.max(needM, deliveryM + gradientMPerM * lengthM - startM);
        double needCost = needCost(needM);
        queue(summedCost + needCost, index, Cells.NONE, entry, summedCost, lengthM, needM, needCost);
    }

    private void leaveWaypoint(int index, int parent, double summedCost, double lengthM, double needM) {
        int entry = trail.add(parent, Cells.NONE);
        for (Waypoint.Anchor anchor : course.waypoints().get(index).anchors()) {
            Stretch tie = anchor.fromWaypoint().stretch(gradientMPerM);
            offer(
                    index,
                    anchor.cell(),
                    entry,
                    summedCost + summedCostOf(tie),
                    lengthM + tie.lengthM(),
                    Math.max(needM, tie.peakM() + gradientMPerM * lengthM - startM));
        }
    }

    private double summedCostOf(Stretch stretch) {
        return tariff.summedCost(stretch.lengthM(), stretch.pricedLengthM(), stretch.crossingCost());
    }
}
