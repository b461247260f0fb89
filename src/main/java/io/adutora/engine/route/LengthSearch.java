package io.adutora.engine.route;

/**
 * The cheapest grid path in one pipe where zones change prices, proven. A path can then be cheaper yet longer, and so lose
 * more head. Labels leave the queue in exact order of their bound, and {@link LengthFronts} keeps each that could still win.
 */
final class LengthSearch extends GridSearch {
    private final Outlook outlook;
    private final LengthFronts fronts;

    LengthSearch(Course course, Outlook outlook) {
        super(course, outlook.tariff(), OpenLabels.sorted(stepCost(course, outlook.tariff())));
        this.outlook = outlook;
        fronts = new LengthFronts(course);
    }

    static boolean isNeeded(Course course, Tariff tariff) {
        return course.ground().hasZonePrices() && tariff.needGradientMPerM() > 0;
    }

    @Override
    void offer(int leg, int cell, int parent, double summedCost, double lengthM, double needSoFarM) {
        double leftM = course.leastLeftM(leg, cell);
        double needM = Math.max(needSoFarM, outlook.unavoidableNeedM(leg, lengthM, leftM));
        double needCost = needCost(needM);
        if (!fronts.beats(leg, cell, summedCost * ROUNDING, lengthM, riskPerM(needM, needCost))) {
            queue(
                    summedCost + needCost + outlook.summedCostLeft(leg, cell, leftM),
                    leg,
                    cell,
                    parent,
                    summedCost,
                    lengthM,
                    needM,
                    needCost);
        }
    }

    @Override
    boolean settle(int slot) {
        int leg = open.leg(slot);
        int cell = open.cell(slot);
        if (fronts.beats(
                leg,
                cell,
                open.summedCost(slot) * ROUNDING,
                open.lengthM(slot),
                riskPerM(open.needM(slot), open.needCost(slot)))) {
            return false;
        }
        fronts.add(leg, cell, open.summedCost(slot), open.lengthM(slot));
        return true;
    }

    @Override
    long bytes() {
        return outlook.bytes() + fronts.bytes();
    }

    /** The most that one more metre of pipe behind it could add to the cost of a label's head. */
    private double riskPerM(double needM, double needCost) {
        return gradientMPerM * tariff.steepestNeedCost(needM, needCost);
    }
}
