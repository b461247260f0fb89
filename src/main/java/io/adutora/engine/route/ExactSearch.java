package io.adutora.engine.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    private static final class Page {
        final double[] leastSum = new double[CellPages.CELLS];
        /** The slot of a queued label for the cell. Slots are reused, so it is checked before it is believed. */
        final int[] queued = new int[CellPages.CELLS];

        Page() {
            Arrays.fill(leastSum, Double.POSITIVE_INFINITY);
        }
    }

    private final Outlook outlook;
    private final List<CellPages<Page>> pagesByLeg = new ArrayList<>();
    private final @Nullable LengthFronts fronts;

    /** @param weighLengths without it the search is quicker, but proves nothing where {@link #lengthsMatter} */
    ExactSearch(Course course, Tariff tariff, boolean weighLengths) {
        super(course, tariff);
        outlook = new Outlook(course, tariff);
        for (int leg = 0; leg < course.legs(); leg++) {
            pagesByLeg.add(new CellPages<>(course.ground().grid(), Double.BYTES + Integer.BYTES, Page::new));
        }
        fronts = weighLengths && lengthsMatter(course, tariff) ? new LengthFronts(course) : null;
    }

    static boolean lengthsMatter(Course course, Tariff tariff) {
        return course.ground().hasZonePrices() && tariff.needGradientMPerM() > 0;
    }

    @Override
    boolean isHopeless(int leg, int cell, double summedCost) {
        return fronts == null && isBeaten(pagesByLeg.get(leg).pageOf(cell), cell, summedCost);
    }

    @Override
    void offer(int leg, int cell, int parent, double summedCost, double lengthM, double needSoFarM) {
        Page page = pagesByLeg.get(leg).pageOf(cell);
        if (fronts == null && isBeaten(page, cell, summedCost)) {
            return;
        }
        double leftM = course.leastLeftM(leg, cell);
        double needM = Math.max(needSoFarM, outlook.unavoidableNeedM(leg, lengthM, leftM));
        int index = CellPages.indexInPage(cell);
        int rival = page.queued[index];
        boolean hasRival = open.cell[rival] == cell && open.leg[rival] == leg;
        if (hasRival
                && open.summedCost[rival] <= summedCost * ROUNDING
                && open.needM[rival] <= needM
                && (fronts == null || open.lengthM[rival] <= lengthM * ROUNDING)) {
            return;
        }
        if (fronts != null && fronts.beats(leg, cell, summedCost * ROUNDING, lengthM, riskPerM(needM))) {
            return;
        }
        double needCost = needCost(needM);
        double estimate = summedCost + needCost + outlook.summedCostLeft(leg, leftM);
        int slot = queue(estimate, leg, cell, parent, summedCost, lengthM, needM, needCost);
        if (slot >= 0) {
            page.queued[index] = slot;
        }
    }

    @Override
    boolean settle(int slot) {
        int leg = open.leg[slot];
        int cell = open.cell[slot];
        double summedCost = open.summedCost[slot];
        if (fronts != null) {
            if (fronts.beats(leg, cell, summedCost * ROUNDING, open.lengthM[slot], riskPerM(open.needM[slot]))) {
                return false;
            }
            fronts.add(leg, cell, summedCost, open.lengthM[slot]);
            return true;
        }
        Page page = pagesByLeg.get(leg).pageOf(cell);
        if (isBeaten(page, cell, summedCost)) {
            return false;
        }
        page.leastSum[CellPages.indexInPage(cell)] = summedCost;
        return true;
    }

    @Override
    long bytes() {
        return pagesByLeg.stream().mapToLong(CellPages::bytes).sum() + (fronts == null ? 0 : fronts.bytes());
    }

    private static boolean isBeaten(Page page, int cell, double summedCost) {
        return page.leastSum[CellPages.indexInPage(cell)] <= summedCost * ROUNDING;
    }

    /** The most that one more metre of pipe behind it could add to the cost of a label's head. */
    private double riskPerM(double needM) {
        return gradientMPerM * tariff.steepestNeedCost(needM);
    }
}
