package io.adutora.engine.layout;

import java.util.Arrays;

/** What a bound must reach to rule out anything cheaper than the best plan. */
final class Goal {
    /** Above the rounding in a bound's sums. */
    private static final double ROUNDING = 1e-9;

    /** Divided flows have no last plan to rule out, so their search ends just within the gap that counts as optimal. */
    private static final double SPLIT_GAP = 9e-5;

    private final double closeEnough;
    private final boolean wholeCosts;
    private final double aboveEveryPlan;

    Goal(CostTable[] tables, boolean split) {
        closeEnough = split ? SPLIT_GAP : ROUNDING;
        wholeCosts = Arrays.stream(tables).allMatch(CostTable::isOneWholeNumber);
        // A floor is under its samples, so every plan's relaxed cost is under this.
        aboveEveryPlan = 1
                + 1.01
                        * Arrays.stream(tables)
                                .mapToDouble(CostTable::greatestCost)
                                .sum();
    }

    double cutoff(Plan best) {
        if (!best.isFeasible()) {
            return aboveEveryPlan;
        }
        return wholeCosts && best.cost < 0.1 / closeEnough ? best.cost - 0.75 : best.cost * (1 - closeEnough);
    }

    /** The bound to report, given the least of the branches that are not ruled out. */
    double provenBound(double leastOpen, Plan best) {
        double bound = Math.max(0, Math.min(leastOpen, cutoff(best)) * (1 - ROUNDING));
        return wholeCosts ? Math.ceil(bound) : bound;
    }
}
