package io.adutora.engine.route;

import io.adutora.engine.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Best-first search over labelled paths on the grid, through the waypoints in order. A subclass decides the order of
 * labels and which of them to drop.
 */
abstract class GridSearch {
    /** Equal paths differ by rounding, and must not count as improvements on each other. */
    static final double ROUNDING = 1 + 1e-12;

    private static final int EXPANSIONS_BETWEEN_CHECKS = 1 << 12;
    private static final int MAX_EXPANSIONS = Integer.MAX_VALUE / 2;

    /**
     * @param alignment null if none under the cutoff was found
     * @param reached the estimate at which the search ended
     * @param complete false if the budget ran out
     */
    record Outcome(@Nullable Alignment alignment, double reached, boolean complete) {}

    final Course course;
    final Tariff tariff;
    final double startM;
    final double gradientMPerM;
    final OpenLabels open;

    private final Steps steps;
    private final Trail trail = new Trail();
    private double cutoff = Double.POSITIVE_INFINITY;
    private double knownNeedM = Double.NaN;
    private double knownNeedCost;

    GridSearch(Course course, Tariff tariff, OpenLabels open) {
        this.open = open;
        this.course = course;
        this.tariff = tariff;
        this.startM = course.levels().startM();
        this.gradientMPerM = tariff.needGradientMPerM();
        this.steps = new Steps(course.ground());
    }

    /** About what one level step costs. */
    static double stepCost(Course course, Tariff tariff) {
        double cellM = course.ground()
                .grid()
                .metric()
                .cellSideM(course.waypoints().get(0).point());
        return tariff.summedCost(cellM, cellM, 0);
    }

    /** Considers a path that has just reached a cell, and may {@link #queue} it. */
    abstract void offer(int leg, int cell, int parent, double summedCost, double lengthM, double needM);

    /** Whether to expand the label that has come first in the queue. */
    abstract boolean settle(int slot);

    /** Of the directions out of a label, as bits, those that a quick test cannot rule out. */
    int worthTrying(int slot, int directions) {
        return directions;
    }

    abstract long bytes();

    /** @param costCutoff labels with an estimate this high are dropped */
    final Outcome run(double costCutoff, Budget budget, Progress progress) {
        budget.makeRoom();
        cutoff = costCutoff;
        leaveWaypoint(0, Trail.ROOT, 0, 0, course.levels().leastNeedM());
        double totalM = course.leastLengthM();
        int winner = Trail.ROOT;
        boolean complete = true;
        for (int turn = 1; complete && !open.isEmpty(); turn++) {
            int slot = open.removeNext();
            if (open.estimate(slot) >= cutoff) {
                if (open.floor() >= cutoff) {
                    break;
                }
            } else if (open.leg(slot) == course.legs()) {
                // The rest of its band may hold a cheaper one.
                cutoff = open.estimate(slot);
                winner = trail.add(open.parent(slot), Cells.NONE);
            } else if (settle(slot)) {
                expand(slot);
            }
            if (turn % EXPANSIONS_BETWEEN_CHECKS == 0) {
                progress.report(1 - Math.exp(-open.lengthM(slot) / (totalM + 1)), "Searching for the cheapest route");
                complete = budget.allows(bytes() + open.bytes() + trail.bytes()) && trail.size() <= MAX_EXPANSIONS;
            }
            open.free(slot);
        }
        Alignment alignment = winner == Trail.ROOT ? null : Alignment.throughCells(course, trail.cellsTo(winner));
        return new Outcome(alignment, complete ? cutoff : Math.min(cutoff, open.floor()), complete);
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

        for (int left = worthTrying(slot, steps.openDirections()); left != 0; left &= left - 1) {
            int direction = Integer.numberOfTrailingZeros(left);
            int next = Cells.neighbour(cell, direction);
            if (steps.take(direction)) {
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
        double deliveryM = course.levels().endM() + tariff.deliveryPressureM();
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
