package io.adutora.engine.equity;

import java.util.List;

/**
 * A village to design.
 *
 * @param maxSpreadM the most that the pressures compared may differ; infinite for no limit
 * @param tradeOff whether to design for the standard weights too
 * @param todaysManifolds by house, from 0, or -1 for none; empty if unknown. Only the numbering of the answer follows it
 * @param spreadOver applies to the imbalance and to {@code maxSpreadM}, in the trade-off too
 */
public record EquityProblem(
        Village village,
        Weights weights,
        double maxSpreadM,
        boolean tradeOff,
        List<Integer> todaysManifolds,
        SpreadOver spreadOver) {
    /** Compares the houses of each manifold. */
    public EquityProblem(
            Village village, Weights weights, double maxSpreadM, boolean tradeOff, List<Integer> todaysManifolds) {
        this(village, weights, maxSpreadM, tradeOff, todaysManifolds, SpreadOver.MANIFOLD);
    }
}
