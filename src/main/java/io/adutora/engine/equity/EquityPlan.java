package io.adutora.engine.equity;

import io.adutora.engine.Proof;
import java.util.List;

/**
 * The answer to an {@link EquityProblem}.
 *
 * @param design with its tubes cut to the centimetre
 * @param proof about the model, in which a tube may have any length. Cutting adds a little to the score
 * @param tradeOff no design in it is dominated by another; empty unless asked for
 * @param wasCutShort whether the time limit ended the search
 */
public record EquityPlan(Simulation design, Proof proof, List<Choice> tradeOff, boolean wasCutShort) {
    /** The best design found for some weights. */
    public record Choice(Weights weights, Simulation design) {}
}
