package io.adutora.engine.route;

import org.jspecify.annotations.Nullable;

/**
 * The cheapest grid path in one pipe, proven.
 *
 * <p>Head is a maximum and not a sum, so one label a cell is not enough. Labels leave the queue in order of a lower
 * bound on the final cost, and a cell is expanded again only for a label with a smaller summed cost. That loses
 * nothing: if an earlier label's own need stands to the end, its lower estimate wins; if the way ahead sets the need,
 * its smaller sum wins. Each need is first raised to what cannot be avoided, which merges most labels.
 *
 * <p>Zone prices let a path be cheaper yet longer, and so lose more head. {@link LengthFronts} then keeps those labels
 * too.
 */
final class ExactSearch extends GridSearch {
    /** Equal paths differ by rounding, and must not count as improvements on each other. */
    private static final double ROUNDING = 1 + 1e-12;

    // For each cell: the least sum expanded, and the sum and estimate of the label that is next in line there.
    private static final int EXPANDED_SUM = 0;
    private static final int WAITING_SUM = 1;
    private static final int WAITING_ESTIMATE = 2;

    private final Outlook outlook;
    private final double needLimitM;
    private final CellTable table;
    private final @Nullable LengthFronts fronts;

    /**
     * @param needLimitM paths that need this much are left out
     * @param weighLengths without it the search is quicker, but proves nothing where {@link #lengthsMatter}
     */
    ExactSearch(Course course, Outlook outlook, double needLimitM, boolean weighLengths) {
        super(course, outlook.tariff());
        this.outlook = outlook;
        this.needLimitM = needLimitM;
        table = new CellTable(course, 3);
        fronts = weighLengths && lengthsMatter(course, tariff) ? new LengthFronts(course) : null;
    }

    static boolean lengthsMatter(Course course, Tariff tariff) {
        return course.ground().hasZonePrices() && tariff.needGradientMPerM() > 0;
    }

    @Override
    boolean isHopeless(int leg, int cell, double summedCost) {
        return fronts == null
                && table.pageOf(leg, cell)[table.indexInPage(cell) + EXPANDED_SUM] <= summedCost * ROUNDING;
    }

    @Override
    void offer(int leg, int cell, int parent, double summedCost, double lengthM, double needSoFarM) {
        if (isHopeless(leg, cell, summedCost)) {
            return;
        }
        double leftM = course.leastLeftM(leg, cell);
        double needM = Math.max(needSoFarM, outlook.unavoidableNeedM(leg, lengthM, leftM));
        if (needM >= needLimitM) {
            return;
        }
        double needCost = needCost(needM);
        double estimate = summedCost + needCost + outlook.summedCostLeft(leg, cell, leftM);
        boolean beaten = fronts == null
                ? losesToWaitingLabel(leg, cell, summedCost, estimate)
                : fronts.beats(leg, cell, summedCost * ROUNDING, lengthM, riskPerM(needM, needCost));
        if (!beaten) {
            queue(estimate, leg, cell, parent, summedCost, lengthM, needM, needCost);
        }
    }

    @Override
    boolean settle(int slot) {
        int leg = open.leg(slot);
        int cell = open.cell(slot);
        double summedCost = open.summedCost(slot);
        if (fronts != null) {
            double riskPerM = riskPerM(open.needM(slot), open.needCost(slot));
            if (fronts.beats(leg, cell, summedCost * ROUNDING, open.lengthM(slot), riskPerM)) {
                return false;
            }
            fronts.add(leg, cell, summedCost, open.lengthM(slot));
            return true;
        }
        if (isHopeless(leg, cell, summedCost)) {
            return false;
        }
        double[] page = table.pageOf(leg, cell);
        int at = table.indexInPage(cell);
        page[at + EXPANDED_SUM] = summedCost;
        if (page[at + WAITING_SUM] >= summedCost) {
            page[at + WAITING_ESTIMATE] = Double.POSITIVE_INFINITY;
        }
        return true;
    }

    @Override
    long bytes() {
        return table.bytes() + outlook.bytes() + (fronts == null ? 0 : fronts.bytes());
    }

    /** Spares the queue a label that would be dropped when its turn came. If it is ahead, it becomes the one waiting. */
    private boolean losesToWaitingLabel(int leg, int cell, double summedCost, double estimate) {
        double[] page = table.pageOf(leg, cell);
        int at = table.indexInPage(cell);
        if (page[at + WAITING_ESTIMATE] <= estimate * ROUNDING) {
            return page[at + WAITING_SUM] <= summedCost * ROUNDING;
        }
        page[at + WAITING_SUM] = summedCost;
        page[at + WAITING_ESTIMATE] = estimate;
        return false;
    }

    /** The most that one more metre of pipe behind it could add to the cost of a label's head. */
    private double riskPerM(double needM, double needCost) {
        return gradientMPerM * tariff.steepestNeedCost(needM, needCost);
    }
}
