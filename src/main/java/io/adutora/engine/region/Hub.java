package io.adutora.engine.region;

import io.adutora.engine.layout.FlowCost;

/**
 * A source or a plant, as the layout sees it.
 *
 * @param leastLps if it is in use
 * @param cost by its flow in L/s
 */
public record Hub(String id, double leastLps, double mostLps, boolean required, FlowCost cost) {}
