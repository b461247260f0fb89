package io.adutora.engine.equity;

/**
 * The three things that a design is judged by.
 *
 * @param imbalanceM the sum over houses of the pressure above the lowest of those compared; see {@link SpreadOver}
 * @param energyLpsM the sum over boosted houses of flow times head
 */
public record Terms(double partsCost, double imbalanceM, double energyLpsM) {}
