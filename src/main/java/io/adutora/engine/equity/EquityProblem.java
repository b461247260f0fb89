package io.adutora.engine.equity;

import java.util.List;

/**
 * A village to design.
 *
 * @param maxSpreadM the most that pressures on one manifold may differ; infinite for no limit
 * @param tradeOff whether to design for the standard weights too
 * @param todaysManifolds by house, from 0, or -1 for none; empty if unknown. Only the numbering of the answer follows it
 */
public record EquityProblem(
        Village village, Weights weights, double maxSpreadM, boolean tradeOff, List<Integer> todaysManifolds) {}
